#include "scriptModel.h"

ScriptModel::ScriptModel(QObject *parent)
    : ScriptModelGenerated(parent)
{
}

// These two serve the rows given to append() or setRows(). Your own storage can go behind them.

int ScriptModel::rowCount(const QModelIndex &parent) const
{
    return ScriptModelGenerated::rowCount(parent);
}

QVariant ScriptModel::data(const QModelIndex &index, int role) const
{
    return ScriptModelGenerated::data(index, role);
}
