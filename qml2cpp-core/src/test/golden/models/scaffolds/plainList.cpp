#include "plainList.h"

PlainList::PlainList(QObject *parent)
    : PlainListGenerated(parent)
{
}

// These two serve the rows given to append() or setRows(). Your own storage can go behind them.

int PlainList::rowCount(const QModelIndex &parent) const
{
    return PlainListGenerated::rowCount(parent);
}

QVariant PlainList::data(const QModelIndex &index, int role) const
{
    return PlainListGenerated::data(index, role);
}
