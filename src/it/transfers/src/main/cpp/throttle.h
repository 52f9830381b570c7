#pragma once

#include <QObject>
#include <QtQml/qqml.h>

/// The one class that is written by hand.
class Throttle : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    Q_PROPERTY(int limit MEMBER m_limit NOTIFY limitChanged)

public:
    using QObject::QObject;

    Q_INVOKABLE int allow(int bytes) const { return qMin(bytes, m_limit); }

Q_SIGNALS:
    void limitChanged();

private:
    int m_limit = 0;
};
