#include "shopStore.h"

ShopStore::ShopStore(QObject *parent)
    : ShopStoreGenerated(parent)
{
}

void ShopStore::delete_(int number)
{
    Q_UNUSED(number)
}

QObject *ShopStore::make()
{
    return nullptr;
}

QVariant ShopStore::save(const QString &text, int number)
{
    Q_UNUSED(text)
    Q_UNUSED(number)
    return {};
}

void ShopStore::submit(const QVariant &value)
{
    Q_UNUSED(value)
}
