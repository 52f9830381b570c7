#include "shop.h"

Shop::Shop(QObject *parent)
    : ShopGenerated(parent)
{
}

Shop::~Shop()
{
    unloadQml(); // before the members of this class go, in case the QML uses them
}

Session *Shop::initialValueForSession()
{
    return nullptr;
}
