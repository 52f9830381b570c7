#include "qmlNestedLists.h"

#include "qmlModels.h"

#include <QScopedValueRollback>

namespace qml2cpp {

class NestedLists::Model : public ListModel<QVariantMap>
{
public:
    Model(const QModelIndex &index, int number, const Role &role, QObject *owner)
        : ListModel(role.nested, {}, owner), m_index(index), m_role(number)
    {
        connect(this, &Model::rowsInserted, this, &Model::writeBack);
        connect(this, &Model::rowsRemoved, this, &Model::writeBack);
        connect(this, &Model::rowsMoved, this, &Model::writeBack);
        connect(this, &Model::dataChanged, this, &Model::writeBack);
    }

    void show(const QVariant &value)
    {
        if (!m_copying && !same(value, m_shown)) {
            const QScopedValueRollback<bool> copying(m_copying, true);
            m_shown = value;
            setRows(fromQml<QList<QVariantMap>>(value));
        }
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

QVariant NestedLists::modelFor(const QModelIndex &index, int number, const Role &role, const QVariant &value)
{
    if (!std::exchange(m_watching, true))
        watch(index.model());
    const QPersistentModelIndex row = index.sibling(index.row(), 0);
    Model *model = m_models.value(row).value(number);
    if (!model) {
        model = new Model(row, number, role, &m_owner);
        m_models[row].insert(number, model);
    }
    model->show(value);
    return toQml<QObject *>(model);
}

void NestedLists::watch(const QAbstractItemModel *outer)
{
    const auto dropRemoved = [this] {
        for (auto entry = m_models.begin(); entry != m_models.end();) {
            if (entry.key().isValid()) {
                ++entry;
                continue;
            }
            for (Model *model : std::as_const(entry.value()))
                model->deleteLater();
            entry = m_models.erase(entry);
        }
    };
    QObject::connect(outer, &QAbstractItemModel::rowsRemoved, &m_owner, dropRemoved);
    QObject::connect(outer, &QAbstractItemModel::modelReset, &m_owner, dropRemoved);
    QObject::connect(outer, &QAbstractItemModel::dataChanged, &m_owner,
                     [this](const QModelIndex &first, const QModelIndex &last) {
                         for (int row = first.row(); row <= last.row(); ++row) {
                             const QModelIndex index = first.sibling(row, 0);
                             const QList<int> roles = m_models.value(index).keys();
                             for (int role : roles)
                                 index.data(role);
                         }
                     });
}

} // namespace qml2cpp
