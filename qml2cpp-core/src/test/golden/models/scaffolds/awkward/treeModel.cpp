#include "awkward/treeModel.h"

namespace awkward {

TreeModel::TreeModel(QObject *parent)
    : TreeModelGenerated(parent)
{
}

// These two serve the rows given to append() or setRows(). Your own storage can go behind them.

int TreeModel::rowCount(const QModelIndex &parent) const
{
    return TreeModelGenerated::rowCount(parent);
}

QVariant TreeModel::data(const QModelIndex &index, int role) const
{
    return TreeModelGenerated::data(index, role);
}

void TreeModel::go(const QVariant &value)
{
    Q_UNUSED(value)
}

} // namespace awkward
