#include "shelves.h"

namespace acme::ui {

Shelves::Shelves(QObject *parent)
    : ShelvesGenerated(parent)
{
}

// These two serve the rows given to append() or setRows(). Your own storage can go behind them.

int Shelves::rowCount(const QModelIndex &parent) const
{
    return ShelvesGenerated::rowCount(parent);
}

QVariant Shelves::data(const QModelIndex &index, int role) const
{
    return ShelvesGenerated::data(index, role);
}

} // namespace acme::ui
