#include "qmlRoles.h"

#include <QDateTime>

#include <algorithm>

namespace qml2cpp {

QVariantMap valuesOf(const QVariant &row, const QHash<int, QByteArray> &roles)
{
    const QObject *object = objectIn(row);
    if (!object)
        return row.toMap();
    QVariantMap values;
    for (auto role = roles.begin(); role != roles.end(); ++role) {
        const QVariant value =
                role.key() >= Roles::First ? object->property(role.value().constData()) : QVariant();
        if (value.isValid())
            values.insert(QString::fromUtf8(role.value()), value);
    }
    return values;
}

Roles::Roles(std::vector<Role> roles, std::vector<int> columns, bool namedColumns)
    : m_roles(std::move(roles)), m_columns(std::move(columns)), m_namedColumns(namedColumns)
{
}

Roles::~Roles() = default;

int Roles::resolve(int role, int column) const
{
    if (column < 0 || column >= int(m_columns.size()))
        return role;
    const int shown = m_columns[std::size_t(column)];
    const bool checks = role == Qt::CheckStateRole && own(shown)->type == QMetaType::Bool;
    return role == Qt::DisplayRole || role == Qt::EditRole || checks ? shown : role;
}

QVariant Roles::read(const void *row, int role, int column) const
{
    const Role *field = own(resolve(role, column));
    if (!field)
        return {};
    const QVariant value = field->read(row, *field);
    if (role == Qt::CheckStateRole)
        return int(value.toBool() ? Qt::Checked : Qt::Unchecked);
    return role != Qt::DisplayRole || value.canConvert<QString>() ? value : QVariant();
}

bool Roles::write(void *row, int role, int column, const QVariant &value) const
{
    const Role *field = own(resolve(role, column));
    return field
            && field->write(row, *field,
                            role == Qt::CheckStateRole ? QVariant(value.toInt() != Qt::Unchecked) : value);
}

void Roles::fill(void *row, const QVariant &values) const
{
    const QVariantMap map = valuesOf(values, names());
    for (auto value = map.begin(); value != map.end(); ++value) {
        const QByteArray name = value.key().toUtf8();
        const auto field = std::find_if(m_roles.begin(), m_roles.end(),
                                        [&](const Role &role) { return role.name == name; });
        if (field == m_roles.end())
            qWarning("qml2cpp: the model has no role '%s'", name.constData());
        else if (!field->write(row, *field, value.value()))
            qWarning("qml2cpp: the role '%s' cannot hold a value of type %s", name.constData(),
                     value.value().typeName());
    }
}

int Roles::differences(const void *first, const void *second) const
{
    return int(std::count_if(m_roles.begin(), m_roles.end(),
                             [&](const Role &role) { return !role.same(first, second, role); }));
}

QHash<int, QByteArray> Roles::names() const
{
    QHash<int, QByteArray> result;
    if (m_namedColumns)
        result = { { Qt::DisplayRole, "display" },
                   { Qt::EditRole, "edit" },
                   { Qt::CheckStateRole, "checkState" } };
    for (std::size_t i = 0; i < m_roles.size(); ++i) {
        if (m_namedColumns)
            result.remove(result.key(m_roles[i].name, -1));
        result.insert(First + int(i), m_roles[i].name);
    }
    return result;
}

Qt::ItemFlags Roles::editFlags(int column) const
{
    if (own(resolve(Qt::CheckStateRole, column)))
        return Qt::ItemIsUserCheckable;
    return own(resolve(Qt::EditRole, column)) ? Qt::ItemIsEditable : Qt::NoItemFlags;
}

QVector<int> Roles::affectedBy(int role) const
{
    if (std::find(m_columns.begin(), m_columns.end(), role) == m_columns.end())
        return { role };
    return { role, Qt::DisplayRole, Qt::EditRole, Qt::CheckStateRole };
}

bool Roles::less(const void *first, const void *second, int column) const
{
    const QVariant left = read(first, Qt::EditRole, column);
    const QVariant right = read(second, Qt::EditRole, column);
    // A variant role may mix kinds, and a sort needs one order over all of them.
    const auto kind = [](const QVariant &value) {
        switch (value.userType()) {
        case QMetaType::Bool:
        case QMetaType::Int:
        case QMetaType::UInt:
        case QMetaType::LongLong:
        case QMetaType::Float:
        case QMetaType::Double:
            return 0;
        case QMetaType::QDate:
        case QMetaType::QDateTime:
            return 1;
        default:
            return 2;
        }
    };
    if (kind(left) != kind(right))
        return kind(left) < kind(right);
    if (kind(left) == 0)
        return left.toDouble() < right.toDouble();
    return kind(left) == 1 ? left.toDateTime() < right.toDateTime()
                           : left.toString().localeAwareCompare(right.toString()) < 0;
}

QVariant Roles::header(int column) const
{
    const Role *shown = own(resolve(Qt::DisplayRole, column));
    const QVariant title = m_headers.value(column);
    return title.isValid() || !shown ? title : QString::fromUtf8(shown->name);
}

bool Roles::setHeader(int column, const QVariant &title)
{
    if (column < 0 || column >= columnCount())
        return false;
    while (m_headers.size() <= column)
        m_headers.append(QVariant());
    m_headers[column] = title;
    return true;
}

} // namespace qml2cpp
