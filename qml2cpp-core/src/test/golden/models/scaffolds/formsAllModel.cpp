#include "formsAllModel.h"

FormsAllModel::FormsAllModel(QObject *parent)
    : FormsAllModelGenerated(parent)
{
}

// These two serve the rows given to append() or setRows(). Your own storage can go behind them.

int FormsAllModel::rowCount(const QModelIndex &parent) const
{
    return FormsAllModelGenerated::rowCount(parent);
}

QVariant FormsAllModel::data(const QModelIndex &index, int role) const
{
    return FormsAllModelGenerated::data(index, role);
}
