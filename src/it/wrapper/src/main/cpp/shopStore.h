#pragma once

#include "shopStoreGenerated.h"

class ShopStore : public ShopStoreGenerated
{
    Q_OBJECT

public:
    QVariant save(const QString &path, int copies) override
    {
        calls.append(QStringLiteral("save %1 %2").arg(path).arg(copies));
        return true;
    }
    void delete_(int line) override { calls.append(QStringLiteral("delete %1").arg(line)); }
    void submit(const QVariant &order) override { lastOrder = order; }
    QObject *make() override { return product; }

    QStringList calls;
    QVariant lastOrder;
    QObject *product = nullptr;
};
