#include "qmlListCalls.h"

#include "qmlMembers.h"
#include "qmlRoles.h"

#include <QQmlPropertyMap>

#include <cmath>
#include <limits>

namespace qml2cpp {

bool refuseRange(const QObject *model, const char *call, int first, int count, int size)
{
    qWarning("qml2cpp: %s::%s: %d row(s) from %d are out of range; there are %d",
             model->metaObject()->className(), call, count, first, size);
    return false;
}

bool refuseEdit(const QObject *model, const char *call)
{
    qWarning("qml2cpp: %s::%s was refused, because the model is not editable",
             model->metaObject()->className(), call);
    return false;
}

/// What get() returns: a view of one row that follows it, and whose writes go to setData().
class ListCalls::RowObject : public QQmlPropertyMap
{
public:
    RowObject(QAbstractItemModel *model, const QModelIndex &index, QObject *owner)
        : QQmlPropertyMap(this, owner), m_model(model), m_index(index), m_roles(model->roleNames())
    {
        refresh();
    }

    void refresh()
    {
        for (auto role = m_roles.cbegin(); role != m_roles.cend(); ++role) {
            if (role.key() >= Roles::First)
                insert(QString::fromUtf8(role.value()), m_index.data(role.key()));
        }
    }

protected:
    QVariant updateValue(const QString &key, const QVariant &input) override
    {
        const int role = m_roles.key(key.toUtf8(), -1);
        if (m_index.isValid())
            m_model->setData(m_index, input, role);
        return m_index.isValid() ? m_index.data(role) : input;
    }

private:
    QAbstractItemModel *m_model;
    QPersistentModelIndex m_index;
    QHash<int, QByteArray> m_roles;
};

ListCalls::ListCalls(QAbstractItemModel *model, Inserter inserter, const std::function<void()> &countChanged)
    : m_model(model), m_inserter(std::move(inserter)), m_relay(std::make_unique<SignalRelay>())
{
    const auto on = [this](auto signal, Receiver receiver) {
        m_relay->relay(m_model, QMetaMethod::fromSignal(signal), std::move(receiver));
    };
    const auto isTop = [](const Arguments &arguments, std::size_t position) {
        return !arguments.at<QModelIndex>(position).isValid();
    };
    const Receiver allChanged = [this, countChanged](const Arguments &) {
        dropObjectsOfRemovedRows();
        countChanged();
    };
    on(&QAbstractItemModel::modelReset, allChanged);
    on(&QAbstractItemModel::layoutChanged, allChanged);
    on(&QAbstractItemModel::rowsInserted, [isTop, countChanged](const Arguments &arguments) {
        if (isTop(arguments, 0))
            countChanged();
    });
    on(&QAbstractItemModel::rowsRemoved, [this, isTop, countChanged](const Arguments &arguments) {
        dropObjectsOfRemovedRows();
        if (isTop(arguments, 0))
            countChanged();
    });
    on(&QAbstractItemModel::rowsMoved, [isTop, countChanged](const Arguments &arguments) {
        if (isTop(arguments, 0) != isTop(arguments, 3))
            countChanged();
    });
    on(&QAbstractItemModel::dataChanged, [this](const Arguments &arguments) {
        refresh(arguments.at<QModelIndex>(0), arguments.at<QModelIndex>(1));
    });
}

ListCalls::~ListCalls() = default;

void ListCalls::refresh(const QModelIndex &first, const QModelIndex &last)
{
    for (int row = first.row(); row <= last.row() && !m_objects.isEmpty(); ++row) {
        if (RowObject *object = m_objects.value(first.sibling(row, 0)))
            object->refresh();
    }
}

void ListCalls::dropObjectsOfRemovedRows()
{
    for (auto entry = m_objects.begin(); entry != m_objects.end();) {
        if (entry.key().isValid()) {
            ++entry;
        } else {
            entry.value()->deleteLater(); // the script that removed the row may still read it
            entry = m_objects.erase(entry);
        }
    }
}

std::optional<int> ListCalls::number(const char *call, const QVariant &given) const
{
    bool converts = false;
    const double value = given.toDouble(&converts); // also "2", which is what for...in gives
    if (converts && std::abs(value) <= std::numeric_limits<int>::max())
        return static_cast<int>(value);
    qWarning("qml2cpp: %s::%s: '%s' is not a row number or a count", m_model->metaObject()->className(), call,
             given.isValid() ? qUtf8Printable(given.toString()) : "undefined");
    return std::nullopt;
}

bool ListCalls::inRange(const char *call, int first, int count) const
{
    const int size = m_model->rowCount();
    return (first >= 0 && count >= 0 && count <= size - first)
            || refuseRange(m_model, call, first, count, size);
}

QVariant ListCalls::get(const QVariant &position)
{
    const int row = number("get", position).value_or(-1);
    if (row < 0 || row >= m_model->rowCount())
        return {}; // undefined and no warning, as get(currentIndex) expects of a ListModel
    const QPersistentModelIndex index = m_model->index(row, 0);
    if (!m_owner)
        m_owner = std::make_unique<QObject>();
    if (!m_objects.contains(index))
        m_objects.insert(index, new RowObject(m_model, index, m_owner.get()));
    return toQml<QObject *>(m_objects.value(index));
}

void ListCalls::insert(const QVariant &position, const QVariant &values)
{
    const QVariant given = plain(values);
    const QVariantList rows =
            given.userType() == QMetaType::QVariantList ? given.toList() : QVariantList { given };
    for (const QVariant &element : rows) {
        if (element.userType() != QMetaType::QVariantMap && !objectIn(element)) {
            qWarning("qml2cpp: a row must be an object, such as { name: \"x\" }");
            return;
        }
    }
    const std::optional<int> row = number("insert", position);
    if (row && inRange("insert", *row, 0))
        m_inserter(*row, rows);
}

void ListCalls::set(const QVariant &position, const QVariant &values)
{
    const std::optional<int> row = number("set", position);
    if (row == m_model->rowCount()) {
        insert(position, values);
    } else if (row && inRange("set", *row, 1)) {
        const QPersistentModelIndex index = m_model->index(*row, 0); // a sorted view may move the row
        const QVariantMap map = valuesOf(plain(values), m_model->roleNames());
        for (auto value = map.begin(); value != map.end() && index.isValid(); ++value)
            setProperty(index.row(), value.key(), value.value());
    }
}

void ListCalls::setProperty(const QVariant &position, const QString &role, const QVariant &value)
{
    const std::optional<int> row = number("setProperty", position);
    const int key = m_model->roleNames().key(role.toUtf8(), -1);
    if (key < 0)
        qWarning("qml2cpp: the model has no role '%s'", qUtf8Printable(role));
    else if (row && inRange("setProperty", *row, 1))
        m_model->setData(m_model->index(*row, 0), value, key);
}

void ListCalls::remove(const QVariant &position, const QVariant &howMany)
{
    const std::optional<int> row = number("remove", position);
    const std::optional<int> count = number("remove", howMany);
    if (row && count && inRange("remove", *row, *count) && *count > 0)
        m_model->removeRows(*row, *count);
}

void ListCalls::move(const QVariant &source, const QVariant &target, const QVariant &howMany)
{
    const std::optional<int> from = number("move", source);
    const std::optional<int> to = number("move", target);
    const std::optional<int> count = number("move", howMany);
    if (from && to && count && inRange("move", *from, *count) && inRange("move", *to, *count) && *count > 0
        && from != to && !m_model->moveRows({}, *from, *count, {}, to > from ? *to + *count : *to)) {
        qWarning("qml2cpp: the rows of %s cannot be moved", m_model->metaObject()->className());
    }
}

void ListCalls::clear()
{
    remove(0, m_model->rowCount());
}

} // namespace qml2cpp
