// Keeps a stored value from pointing at an object that is gone.

#ifndef QML2CPP_BASE_QMLHELDOBJECTS_H
#define QML2CPP_BASE_QMLHELDOBJECTS_H

#include "qmlValues.h"

#include <algorithm>
#include <memory>
#include <vector>

namespace qml2cpp {

/// Whether a value of this type can point at objects: a pointer, a variant, or a list or map of those.
template <typename T>
inline constexpr bool mayHoldObjects = isObjectPointer<T> || isOneOf<T, QVariant, QVariantMap>;
template <typename T>
inline constexpr bool mayHoldObjects<QList<T>> = mayHoldObjects<T>;

template <typename T>
inline constexpr bool isObjectList = false;
template <typename T>
inline constexpr bool isObjectList<QList<T>> = isObjectPointer<T>;

/// Adds each object in a value to a list, as often as it occurs. It does not touch the objects.
template <typename T>
void collectObjects(const T &value, QObjectList &found)
{
    if constexpr (isObjectPointer<T>) {
        if (value)
            found.append(const_cast<QObject *>(static_cast<const QObject *>(value)));
    } else if constexpr (!std::is_same_v<T, QVariant>) {
        for (const auto &element : value)
            collectObjects(element, found);
    } else if (value.userType() == QMetaType::QVariantList) {
        collectObjects(value.toList(), found);
    } else if (value.userType() == QMetaType::QVariantMap) {
        collectObjects(value.toMap(), found);
    } else {
        collectObjects(objectIn(value), found);
    }
}

template <typename T>
QObjectList heldObjects(const T &value)
{
    QObjectList found;
    collectObjects(value, found);
    return found;
}

/// Takes an object out of a value. It leaves a list of pointers, and anywhere else becomes null.
template <typename T>
void forgetObject(T &value, const QObject *object)
{
    if constexpr (isObjectPointer<T>) {
        if (value == object)
            value = nullptr;
    } else if constexpr (isObjectList<T>) {
        value.erase(std::remove(value.begin(), value.end(), object), value.end());
    } else if constexpr (!std::is_same_v<T, QVariant>) {
        for (auto &element : value)
            forgetObject(element, object);
    } else if (value.userType() == QMetaType::QVariantList) {
        QVariantList list = value.toList();
        forgetObject(list, object);
        value = list;
    } else if (value.userType() == QMetaType::QVariantMap) {
        QVariantMap map = value.toMap();
        forgetObject(map, object);
        value = map;
    } else if (objectIn(value) == object) {
        value = QVariant::fromValue<QObject *>(nullptr);
    }
}

/// Makes a property's field forget each of its objects that is deleted, and emits `changed` then.
/// The watch ends at the first change after which the field has other objects.
template <typename T, typename Owner>
void watchObjects(T &field, Owner *owner, void (Owner::*changed)())
{
    const QObjectList watched = heldObjects(field);
    if (watched.isEmpty())
        return;
    const auto connections = std::make_shared<std::vector<QMetaObject::Connection>>();
    for (QObject *object : watched) {
        connections->push_back(QObject::connect(object, &QObject::destroyed, owner, [=, &field] {
            if (heldObjects(field).contains(object)) {
                forgetObject(field, object);
                watchObjects(field, owner, changed);
                (owner->*changed)();
            }
        }));
    }
    connections->push_back(QObject::connect(owner, changed, owner, [=, &field] {
        if (heldObjects(field) != watched) {
            for (QMetaObject::Connection &connection : std::exchange(*connections, {}))
                QObject::disconnect(connection);
        }
    }));
}

/// Like assign(), for a property that may hold objects. If the result is true, the caller emits `changed`.
template <typename T, typename Owner>
bool assignAndWatch(T &field, const T &value, [[maybe_unused]] Owner *owner,
                    [[maybe_unused]] void (Owner::*changed)())
{
    if constexpr (mayHoldObjects<T>) {
        const QObjectList before = heldObjects(field);
        if (!assign(field, value))
            return false;
        if (heldObjects(field) != before)
            watchObjects(field, owner, changed);
        return true;
    } else {
        return assign(field, value);
    }
}

} // namespace qml2cpp

#endif
