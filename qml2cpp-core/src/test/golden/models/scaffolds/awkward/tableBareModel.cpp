#include "awkward/tableBareModel.h"

namespace awkward {

TableBareModel::TableBareModel(QObject *parent)
    : TableBareModelGenerated(parent)
{
}

// These two serve the rows given to append() or setRows(). Your own storage can go behind them.

int TableBareModel::rowCount(const QModelIndex &parent) const
{
    return TableBareModelGenerated::rowCount(parent);
}

QVariant TableBareModel::data(const QModelIndex &index, int role) const
{
    return TableBareModelGenerated::data(index, role);
}

} // namespace awkward
