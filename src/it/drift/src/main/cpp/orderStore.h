#pragma once

#include "orderStoreGenerated.h"

class OrderStore : public OrderStoreGenerated
{
public:
    OrderStore() { setOwner(QStringLiteral("shop")); }

    void save(const QString &name) override { Q_EMIT saved(name); }
};
