// Lets a script give an object such as { done: 1 } wherever C++ takes a declared value type.

#ifndef QML2CPP_BASE_QMLVALUETYPES_H
#define QML2CPP_BASE_QMLVALUETYPES_H

#include "qmlValues.h"

#include <QJSValue>
#include <QtQml/qqml.h>

namespace qml2cpp {

/// Writes the entries of a map to the fields of a gadget, and logs those that it cannot take.
QML2CPP_RUNTIME_EXPORT void writeFields(const QMetaObject &meta, void *gadget, const QVariant &fields);

/// A value from one of its own type, or from a map of some of its fields.
template <typename T>
T valueFrom(const QVariant &given)
{
    const QVariant unwrapped = plain(given);
    if (unwrapped.userType() == qMetaTypeId<T>())
        return unwrapped.value<T>();
    T value;
    writeFields(T::staticMetaObject, &value, unwrapped);
    return value;
}

template <typename T>
QList<T> valuesFrom(const QVariant &given)
{
    QList<T> values;
    const QVariantList elements = elementsOf(given);
    for (const QVariant &element : elements)
        values.append(valueFrom<T>(element));
    return values;
}

template <typename From, typename To>
void addConversion(To (*convert)(const QVariant &))
{
    QMetaType::registerConverter<From, To>(
            [convert](const From &from) { return convert(QVariant::fromValue(from)); });
}

template <typename T>
void registerValueType()
{
    [[maybe_unused]] static const bool once = [] {
        qRegisterMetaType<T>();
        qRegisterMetaType<QList<T>>();
        addConversion<QVariantMap>(&valueFrom<T>);
        addConversion<QJSValue>(&valueFrom<T>);
        addConversion<QVariantList>(&valuesFrom<T>);
        addConversion<QJSValue>(&valuesFrom<T>);
#if QT_VERSION_MAJOR < 6
        QMetaType::registerEqualsComparator<T>();
#endif
        return true;
    }();
}

} // namespace qml2cpp

#endif
