#include "shopStore.h"

ShopStore::ShopStore(QObject *parent)
    : ShopStoreGenerated(parent)
{
}

void ShopStore::delete_(int argument1)
{
    Q_UNUSED(argument1)
}

QObject *ShopStore::make()
{
    return nullptr;
}

QVariant ShopStore::save(const QString &argument1, int argument2)
{
    Q_UNUSED(argument1)
    Q_UNUSED(argument2)
    return {};
}

void ShopStore::submit(const QVariant &argument1)
{
    Q_UNUSED(argument1)
}
