#include "goods.h"

namespace acme::ui {

Goods::Goods(QObject *parent)
    : GoodsGenerated(parent)
{
}

// These two serve the rows given to append() or setRows(). Your own storage can go behind them.

int Goods::rowCount(const QModelIndex &parent) const
{
    return GoodsGenerated::rowCount(parent);
}

QVariant Goods::data(const QModelIndex &index, int role) const
{
    return GoodsGenerated::data(index, role);
}

} // namespace acme::ui
