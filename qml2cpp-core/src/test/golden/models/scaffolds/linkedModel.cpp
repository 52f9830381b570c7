#include "linkedModel.h"

LinkedModel::LinkedModel(QObject *parent)
    : LinkedModelGenerated(parent)
{
}

// These two serve the rows given to append() or setRows(). Your own storage can go behind them.

int LinkedModel::rowCount(const QModelIndex &parent) const
{
    return LinkedModelGenerated::rowCount(parent);
}

QVariant LinkedModel::data(const QModelIndex &index, int role) const
{
    return LinkedModelGenerated::data(index, role);
}

void LinkedModel::remove_(const QString &name)
{
    Q_UNUSED(name)
}
