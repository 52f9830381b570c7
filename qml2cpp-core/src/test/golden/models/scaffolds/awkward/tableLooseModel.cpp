#include "awkward/tableLooseModel.h"

namespace awkward {

TableLooseModel::TableLooseModel(QObject *parent)
    : TableLooseModelGenerated(parent)
{
}

// These two serve the rows given to append() or setRows(). Your own storage can go behind them.

int TableLooseModel::rowCount(const QModelIndex &parent) const
{
    return TableLooseModelGenerated::rowCount(parent);
}

QVariant TableLooseModel::data(const QModelIndex &index, int role) const
{
    return TableLooseModelGenerated::data(index, role);
}

} // namespace awkward
