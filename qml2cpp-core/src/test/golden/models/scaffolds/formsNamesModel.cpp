#include "formsNamesModel.h"

FormsNamesModel::FormsNamesModel(QObject *parent)
    : FormsNamesModelGenerated(parent)
{
}

// These two serve the rows given to append() or setRows(). Your own storage can go behind them.

int FormsNamesModel::rowCount(const QModelIndex &parent) const
{
    return FormsNamesModelGenerated::rowCount(parent);
}

QVariant FormsNamesModel::data(const QModelIndex &index, int role) const
{
    return FormsNamesModelGenerated::data(index, role);
}
