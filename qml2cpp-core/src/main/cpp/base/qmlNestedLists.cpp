#include "qmlNestedLists.h"

#include "qmlModels.h"

#include <QScopedValueRollback>

namespace qml2cpp {

namespace {

class NestedModel : public ListModel<QVariantMap>
{
public:
    NestedModel(const QModelIndex &index, int number, const Role &role, QObject *owner)
        : ListModel(role.nested, {}, owner), m_index(index), m_role(number)
    {
        connect(this, &NestedModel::rowsInserted, this, &NestedModel::writeBack);
        connect(this, &NestedModel::rowsRemoved, this, &NestedModel::writeBack);
        connect(this, &NestedModel::rowsMoved, this, &NestedModel::writeBack);
        connect(this, &NestedModel::dataChanged, this, &NestedModel::writeBack);
    }

    void show(const QVariant &value)
    {
        if (!m_copying && !same(value, m_shown)) {
            const QScopedValueRollback<bool> copying(m_copying, true);
            m_shown = value;
            setRows(fromQml<QList<QVariantMap>>(value));
        }
    }

    /// A row keeps the keys that are no roles, too.
    void qmlInsert(int position, const QVariantList &values) override
    {
        for (const QVariant &value : values)
            insert(position++, valuesOf(value, roleNames()));
    }

private:
    void writeBack()
    {
        if (m_copying || !m_index.isValid())
            return;
        m_shown = toQml(rows());
        if (!const_cast<QAbstractItemModel *>(m_index.model())->setData(m_index, m_shown, m_role)) {
            // Refused. Reading the role restores the rows, which cannot be done inside their signal.
            QMetaObject::invokeMethod(
                    this, [this] { m_index.data(m_role); }, Qt::QueuedConnection);
        }
    }

    QPersistentModelIndex m_index;
    int m_role;
    QVariant m_shown;
    bool m_copying = false;
};

class ModelsByRow : public NestedLists
{
public:
    explicit ModelsByRow(const QAbstractItemModel *outer)
    {
        QObject::connect(outer, &QAbstractItemModel::rowsRemoved, &m_owner, [this] { dropRemoved(); });
        QObject::connect(outer, &QAbstractItemModel::modelReset, &m_owner, [this] { dropRemoved(); });
        QObject::connect(outer, &QAbstractItemModel::dataChanged, &m_owner,
                         [this](const QModelIndex &first, const QModelIndex &last) { refresh(first, last); });
    }

    QVariant modelFor(const QModelIndex &index, int number, const Role &role, const QVariant &value) override
    {
        const QPersistentModelIndex row = index.sibling(index.row(), 0);
        NestedModel *model = m_models.value(row).value(number);
        if (!model) {
            model = new NestedModel(row, number, role, &m_owner);
            m_models[row].insert(number, model);
        }
        model->show(value);
        return toQml<QObject *>(model);
    }

private:
    void dropRemoved()
    {
        for (auto entry = m_models.begin(); entry != m_models.end();) {
            if (entry.key().isValid()) {
                ++entry;
                continue;
            }
            for (NestedModel *model : std::as_const(entry.value()))
                model->deleteLater();
            entry = m_models.erase(entry);
        }
    }

    void refresh(const QModelIndex &first, const QModelIndex &last)
    {
        for (int row = first.row(); row <= last.row(); ++row) {
            const QModelIndex index = first.sibling(row, 0);
            const QList<int> roles = m_models.value(index).keys();
            for (int role : roles)
                index.data(role);
        }
    }

    QHash<QPersistentModelIndex, QHash<int, NestedModel *>> m_models;
    QObject m_owner; // of those models and of the connections
};

} // namespace

Role nestedRole(const char *name, std::vector<Role> nested)
{
    const auto read = [](const void *row, const Role &role) {
        return toQml(static_cast<const QVariantMap *>(row)->value(QString::fromUtf8(role.name)));
    };
    const auto write = [](void *row, const Role &role, const QVariant &value) {
        static_cast<QVariantMap *>(row)->insert(QString::fromUtf8(role.name),
                                                role.nested.empty() ? plain(value) : elementsOf(value));
        return true;
    };
    const auto same = [](const void *first, const void *second, const Role &role) {
        return qml2cpp::same(role.read(first, role), role.read(second, role));
    };
    const auto makeLists = [](const QAbstractItemModel *outer) -> NestedLists * {
        return new ModelsByRow(outer);
    };
    return { name, QMetaType::QVariant, read, write, same, std::move(nested), makeLists };
}

} // namespace qml2cpp
