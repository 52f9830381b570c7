#include "kioskModel.h"

KioskModel::KioskModel(QObject *parent)
    : KioskModelGenerated(parent)
{
}

// These two serve the rows given to append() or setRows(). Your own storage can go behind them.

int KioskModel::rowCount(const QModelIndex &parent) const
{
    return KioskModelGenerated::rowCount(parent);
}

QVariant KioskModel::data(const QModelIndex &index, int role) const
{
    return KioskModelGenerated::data(index, role);
}
