// Converts values on their way between C++ and QML.

#ifndef QML2CPP_BASE_QMLVALUES_H
#define QML2CPP_BASE_QMLVALUES_H

#include "qmlThreads.h"

#include <QList>
#include <QMap>
#include <QObject>
#include <QStringList>
#include <QVariant>

#include <type_traits>
#include <utility>

namespace qml2cpp {

/// The dynamic property that tells the engine which wrappers share from any other.
inline constexpr char SharedEngineMark[] = "qml2cpp_shared";

/// The value without QML's wrapping: no QJSValue, and no variant inside a variant, at any depth.
QML2CPP_RUNTIME_EXPORT QVariant plain(const QVariant &value);

/// The elements of anything that QML treats as a list. An item model gives a map for each row.
QML2CPP_RUNTIME_EXPORT QVariantList elementsOf(const QVariant &value);

/// Keeps QML's garbage collector away from every object in the value.
QML2CPP_RUNTIME_EXPORT void keepOwnership(const QVariant &value);

/// A variant with a copy of the data, or with a default value if the data is null.
QML2CPP_RUNTIME_EXPORT QVariant variantOf(int type, const void *data);

/// Converts in place, and says whether that worked.
QML2CPP_RUNTIME_EXPORT bool convert(QVariant &value, int type);

/// The object in a variant, or null.
QML2CPP_RUNTIME_EXPORT QObject *objectIn(const QVariant &value);

/// The value with each enum in it as an int. Qt 5 would give a script an object for one.
QML2CPP_RUNTIME_EXPORT QVariant withoutEnums(const QVariant &value);

/// Whether a type, by its name in a meta-object, is a list; and whether it is a list property.
bool isListType(const QByteArray &name);
bool isObjectListType(const QByteArray &name);

/// Whether the members that a meta-object adds are declared in QML, and not in C++.
bool isDeclaredInQml(const QMetaObject *meta);

template <typename T, typename... Types>
constexpr bool isOneOf = (std::is_same_v<T, Types> || ...);

template <typename T>
constexpr bool isObjectPointer = std::is_pointer_v<T> &&std::is_convertible_v<T, const QObject *>;

template <typename T>
inline constexpr bool isList = std::is_same_v<T, QStringList>;
template <typename T>
inline constexpr bool isList<QList<T>> = true;

template <typename T>
inline constexpr bool isFlags = false;
template <typename T>
inline constexpr bool isFlags<QFlags<T>> = true;

template <typename T, typename = void>
inline constexpr bool hasEquality = false;
template <typename T>
inline constexpr bool
        hasEquality<T, std::void_t<decltype(std::declval<const T &>() == std::declval<const T &>())>> = true;

/// Whether assigning one to the other would change nothing. Values that cannot be compared differ.
template <typename T>
bool same(const T &first, const T &second)
{
    if constexpr (std::is_same_v<T, QVariant>)
        return first.userType() == second.userType() && first == second; // Qt 5 equates 1 and "1"
    else if constexpr (hasEquality<T>)
        return first == second;
    else
        return false;
}

/// A copy of a row or of a value with one field changed.
template <typename Struct, typename T>
Struct with(Struct copy, T Struct::*field, const T &value)
{
    copy.*field = value;
    return copy;
}

/// A value from QML as the C++ type, or a default one if it does not convert.
template <typename T>
T fromQml(const QVariant &value)
{
    if constexpr (std::is_same_v<T, QVariant>) {
        return plain(value);
    } else if constexpr (isObjectPointer<T>) {
        return qobject_cast<T>(objectIn(value));
    } else if constexpr (isList<T>) {
        T list;
        const QVariantList elements = elementsOf(value);
        for (const QVariant &element : elements)
            list.append(fromQml<typename T::value_type>(element));
        return list;
    } else {
        return qvariant_cast<T>(plain(value));
    }
}

/// A C++ value in the form that every QML engine understands.
template <typename T>
QVariant toQml(const T &value)
{
    if constexpr (isOneOf<T, QVariant, QVariantList, QVariantMap>) {
        keepOwnership(value);
        return QT_VERSION_MAJOR < 6 ? withoutEnums(value) : QVariant(value);
    } else if constexpr (isFlags<T> || (std::is_enum_v<T> && QT_VERSION_MAJOR < 6)) {
        return QVariant(int(value));
    } else if constexpr (isObjectPointer<T>) {
        return toQml(QVariant::fromValue<QObject *>(value));
    } else if constexpr (isList<T> && !std::is_same_v<T, QStringList>) {
        QVariantList elements;
        for (const auto &element : value)
            elements.append(toQml(element));
        return elements;
    } else if constexpr (isOneOf<T, bool, int, double, QString>) {
        return QVariant(value); // faster than fromValue in Qt 6
    } else {
        return QVariant::fromValue(value);
    }
}

/// The result of a call from QML, which would otherwise own an object that it is given this way.
template <typename T>
T handOver(T result)
{
    [[maybe_unused]] const QVariant prepared = toQml(result);
    if constexpr (isOneOf<T, QVariant, QVariantList, QVariantMap>)
        return qvariant_cast<T>(prepared);
    else
        return result;
}

/// Stores a value that either side may have given, and says whether the field changed.
template <typename T>
bool assign(T &field, const T &value)
{
    T stored = value;
    if constexpr (std::is_same_v<T, QVariant>)
        stored = plain(value);
    stored = handOver(std::move(stored));
    if (same(field, stored))
        return false;
    field = std::move(stored);
    return true;
}

/// A reference to a typed value, for code that is compiled once for all types.
class Value
{
public:
    template <typename T>
    explicit Value(const T &value)
        : m_listType(isList<T> ? exactType<T>() : -1), m_data(&value), m_toQml(&toQmlAt<T>)
    {
    }

    QVariant toVariant() const { return m_toQml(m_data); }

    /// The same, but a list stays as it is if that is the wanted type.
    QVariant toVariant(int wanted) const
    {
        return wanted == m_listType ? variantOf(m_listType, m_data) : toVariant();
    }

    /// The type under which the meta-object system may copy a T as it is; -1 if it needs our care.
    template <typename T>
    static int exactType()
    {
        if constexpr (isOneOf<T, QVariant, QVariantMap> || isObjectPointer<T>)
            return -1;
        else if constexpr (isList<T>)
            return exactType<typename T::value_type>() < 0 ? -1 : qMetaTypeId<T>();
        else
            return qMetaTypeId<T>();
    }

private:
    template <typename T>
    static QVariant toQmlAt(const void *data)
    {
        return toQml(*static_cast<const T *>(data));
    }

    int m_listType;
    const void *m_data;
    QVariant (*m_toQml)(const void *);
};

} // namespace qml2cpp

#endif
