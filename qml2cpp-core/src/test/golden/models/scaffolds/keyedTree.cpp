#include "keyedTree.h"

KeyedTree::KeyedTree(QObject *parent)
    : KeyedTreeGenerated(parent)
{
}

// These two serve the rows given to append() or setRows(). Your own storage can go behind them.

int KeyedTree::rowCount(const QModelIndex &parent) const
{
    return KeyedTreeGenerated::rowCount(parent);
}

QVariant KeyedTree::data(const QModelIndex &index, int role) const
{
    return KeyedTreeGenerated::data(index, role);
}
