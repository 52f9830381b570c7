#include "people.h"

People::People(QObject *parent)
    : PeopleGenerated(parent)
{
}

// These two serve the rows given to append() or setRows(). Your own storage can go behind them.

int People::rowCount(const QModelIndex &parent) const
{
    return PeopleGenerated::rowCount(parent);
}

QVariant People::data(const QModelIndex &index, int role) const
{
    return PeopleGenerated::data(index, role);
}
