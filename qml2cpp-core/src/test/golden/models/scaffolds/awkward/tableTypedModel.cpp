#include "awkward/tableTypedModel.h"

namespace awkward {

TableTypedModel::TableTypedModel(QObject *parent)
    : TableTypedModelGenerated(parent)
{
}

// These two serve the rows given to append() or setRows(). Your own storage can go behind them.

int TableTypedModel::rowCount(const QModelIndex &parent) const
{
    return TableTypedModelGenerated::rowCount(parent);
}

QVariant TableTypedModel::data(const QModelIndex &index, int role) const
{
    return TableTypedModelGenerated::data(index, role);
}

} // namespace awkward
