#include "keyedTable.h"

KeyedTable::KeyedTable(QObject *parent)
    : KeyedTableGenerated(parent)
{
}

// These two serve the rows given to append() or setRows(). Your own storage can go behind them.

int KeyedTable::rowCount(const QModelIndex &parent) const
{
    return KeyedTableGenerated::rowCount(parent);
}

QVariant KeyedTable::data(const QModelIndex &index, int role) const
{
    return KeyedTableGenerated::data(index, role);
}
