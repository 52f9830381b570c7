// The C++ forms of the table's values.

#pragma once

#include "scene.h"

#include <QDateTime>
#include <QFont>
#include <QMatrix4x4>
#include <QQmlComponent>
#include <QQmlProperty>
#include <QVector2D>

/// The object of Samples.qml, which has the same values in QML.
inline QObject *samples = nullptr;

template <typename T>
T *object(const char *name)
{
    return qobject_cast<T *>(QQmlProperty::read(samples, QString::fromLatin1(name)).value<QObject *>());
}

inline QFont font(int which)
{
    return samples->property(which ? "sampleFont1" : "sampleFont0").value<QFont>();
}

inline QDateTime at(qint64 milliseconds)
{
    return QDateTime::fromMSecsSinceEpoch(milliseconds);
}

inline QVariant list(const QVariant &first, const QVariant &second)
{
    return QVariantList { first, second };
}

inline QVariant map(const char *key, const QVariant &value)
{
    return QVariantMap { { QString::fromLatin1(key), value } };
}

#include "values.inc"
