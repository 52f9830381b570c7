// This file is yours: qml2cpp wrote it once, from Stock.qml, and never touches it again.

#pragma once

#include "stockGenerated.h"

namespace acme::ui {

class Stock : public StockGenerated
{
    Q_OBJECT

public:
    explicit Stock(QObject *parent = nullptr);
    ~Stock() override;

    Goods &goodsModel() { return m_goods; }
    Shelves &shelves() { return m_shelves; }
    StockDepot &depot() { return m_stockDepot; }

    Goods::View scarce { &m_goods };
    QString report;

protected:
    void counted(int total, QString by) override;
    int initialValueForAisle() override;
    QString initialValueForGreeting() override;
    Clerk *initialValueForClerk() override;
    QAbstractItemModel *modelForGoods() override { return &scarce; }
    void qmlLoaded() override { m_clerk.setName(QStringLiteral("night shift")); }

private:
    Clerk m_clerk;
};

} // namespace acme::ui
