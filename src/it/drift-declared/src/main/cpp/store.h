#pragma once

#include "storeGenerated.h"

class Store : public StoreGenerated
{
    Q_OBJECT

public:
    Store() { setOwner(QStringLiteral("shop")); }

    void setLimit(int value) override { StoreGenerated::setLimit(value * 10); }

    int sell(const QString &article, const QString &buyer, Speed speed) override
    {
        lines()->append(Lines::Row().withLabel(article).withWeight(current()->step()));
        Q_EMIT sold(article, buyer, 3);
        return speed == Speed::Fast ? limit() : 0;
    }
};
