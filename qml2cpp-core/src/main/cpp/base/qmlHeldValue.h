// A value that waits for the QML to load.

#ifndef QML2CPP_BASE_QMLHELDVALUE_H
#define QML2CPP_BASE_QMLHELDVALUE_H

#include "qmlValues.h"

#include <QPointer>

namespace qml2cpp {

/// An object in the value that is deleted meanwhile reads as null.
class HeldValue
{
public:
    explicit HeldValue(const QVariant &value) : m_value(value)
    {
        mapObjects(value, [this](QObject *object) {
            m_objects.append(object);
            return object;
        });
    }

    QVariant get() const
    {
        int next = 0;
        return m_objects.isEmpty()
                ? m_value
                : mapObjects(m_value, [&](QObject *) { return m_objects.at(next++).data(); });
    }

private:
    template <typename Function>
    static QVariant mapObjects(const QVariant &value, const Function &function)
    {
        const auto mapAll = [&](auto container) {
            for (QVariant &element : container)
                element = mapObjects(element, function);
            return QVariant(container);
        };
        if (value.userType() == QMetaType::QVariantList)
            return mapAll(value.toList());
        if (value.userType() == QMetaType::QVariantMap)
            return mapAll(value.toMap());
        QObject *object = objectIn(value);
        return object ? QVariant::fromValue(function(object)) : value;
    }

    QVariant m_value;
    QList<QPointer<QObject>> m_objects; // in the order in which mapObjects() meets them
};

} // namespace qml2cpp

#endif
