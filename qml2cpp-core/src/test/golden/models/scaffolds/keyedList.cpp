#include "keyedList.h"

KeyedList::KeyedList(QObject *parent)
    : KeyedListGenerated(parent)
{
}

// These two serve the rows given to append() or setRows(). Your own storage can go behind them.

int KeyedList::rowCount(const QModelIndex &parent) const
{
    return KeyedListGenerated::rowCount(parent);
}

QVariant KeyedList::data(const QModelIndex &index, int role) const
{
    return KeyedListGenerated::data(index, role);
}
