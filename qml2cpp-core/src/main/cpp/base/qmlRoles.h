// The roles and columns of a model, for code that is compiled once for all row types.

#ifndef QML2CPP_BASE_QMLROLES_H
#define QML2CPP_BASE_QMLROLES_H

#include "qmlHeldObjects.h"

#include <QAbstractItemModel>
#include <QHash>
#include <QVector>

#include <vector>

namespace qml2cpp {

class NestedLists;

/// One role, and how to reach its field in a row.
struct Role
{
    QByteArray name;
    int type;
    QVariant (*read)(const void *row, const Role &role);
    /// False if the value does not convert. An invalid value resets the field.
    bool (*write)(void *row, const Role &role, const QVariant &value);
    bool (*same)(const void *first, const void *second, const Role &role);
    /// For a list that QML uses as a model, the roles of that model.
    std::vector<Role> nested;
    /// On each of those roles, what makes the keeper of such models.
    NestedLists *(*makeLists)(const QAbstractItemModel *outer) = nullptr;
    /// These two are null unless the field can point at objects.
    void (*collectObjects)(const void *row, QObjectList &found) = nullptr;
    void (*forgetObject)(void *row, const QObject *object) = nullptr;
};

template <typename Member>
struct FieldAccess;

template <typename Row, typename T>
struct FieldAccess<T Row::*>
{
    using Type = T;

    template <T Row::*Field>
    static QVariant read(const void *row, const Role &)
    {
        return toQml(static_cast<const Row *>(row)->*Field);
    }

    template <T Row::*Field>
    static bool write(void *row, const Role &role, const QVariant &value)
    {
        QVariant converted = plain(value);
        if constexpr (!std::is_same_v<T, QVariant> && !isObjectPointer<T> && !isList<T>) {
            if (converted.isValid() && converted.userType() != QMetaType::Nullptr
                && !convert(converted, role.type))
                return false;
        }
        static_cast<Row *>(row)->*Field = fromQml<T>(converted);
        return true;
    }

    template <T Row::*Field>
    static bool same(const void *first, const void *second, const Role &)
    {
        return qml2cpp::same(static_cast<const Row *>(first)->*Field,
                             static_cast<const Row *>(second)->*Field);
    }

    template <T Row::*Field>
    static void collect(const void *row, QObjectList &found)
    {
        collectObjects(static_cast<const Row *>(row)->*Field, found);
    }

    template <T Row::*Field>
    static void forget(void *row, const QObject *object)
    {
        forgetObject(static_cast<Row *>(row)->*Field, object);
    }
};

/// The role for a field of a row, such as role<&Row::name>("name").
template <auto Field>
Role role(const char *name, std::vector<Role> nested = {})
{
    using Access = FieldAccess<decltype(Field)>;
    Role made { name,
                qMetaTypeId<typename Access::Type>(),
                &Access::template read<Field>,
                &Access::template write<Field>,
                &Access::template same<Field>,
                std::move(nested) };
    if constexpr (mayHoldObjects<typename Access::Type>) {
        made.collectObjects = &Access::template collect<Field>;
        made.forgetObject = &Access::template forget<Field>;
    }
    return made;
}

/// Maps Qt's roles and columns to a row's fields.
class QML2CPP_RUNTIME_EXPORT Roles
{
public:
    static constexpr int First = Qt::UserRole + 1;

    /// Each column is the role that it shows. With namedColumns, QML sees display, edit and checkState.
    Roles(std::vector<Role> roles, std::vector<int> columns, bool namedColumns);

    ~Roles();

    int columnCount() const { return std::max(1, int(m_columns.size())); }

    /// One of the model's own roles, or null.
    const Role *own(int role) const
    {
        const auto position = std::size_t(unsigned(role) - unsigned(First));
        return position < m_roles.size() ? &m_roles[position] : nullptr;
    }

    /// The own role that Qt's display, edit or check state role means in a column; else the role itself.
    int resolve(int role, int column) const;

    QVariant read(const void *row, int role, int column) const;
    bool write(void *row, int role, int column, const QVariant &value) const;

    /// Writes the values that a map or a QML object has for the roles.
    void fill(void *row, const QVariant &values) const;

    /// The number of roles in which two rows differ.
    int differences(const void *first, const void *second) const;

    QHash<int, QByteArray> names() const;
    Qt::ItemFlags editFlags(int column) const;

    /// The roles to announce when one of the model's own has changed.
    QVector<int> affectedBy(int role) const;

    /// The order of two rows by a column: text by the locale, the rest by value.
    bool less(const void *first, const void *second, int column) const;

    QVariant header(int column) const;
    bool setHeader(int column, const QVariant &title);

private:
    std::vector<Role> m_roles;
    std::vector<int> m_columns;
    QVariantList m_headers; // invalid where none was set
    bool m_namedColumns;
};

/// The keys and values of a map, or the properties of an object that are named like the roles.
QVariantMap valuesOf(const QVariant &row, const QHash<int, QByteArray> &roles);

} // namespace qml2cpp

#endif
