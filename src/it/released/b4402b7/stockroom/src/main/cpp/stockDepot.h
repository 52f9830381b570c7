// This file is yours: qml2cpp wrote it once, from Stock.qml, and never touches it again.

#pragma once

#include "stockDepotGenerated.h"

namespace acme::ui {

class StockDepot : public StockDepotGenerated
{
    Q_OBJECT

public:
    explicit StockDepot(QObject *parent = nullptr);

    void delete_(const QVariant &argument1) override;
    bool order(const QString &code, int amount) override;

    QString reason;
};

} // namespace acme::ui
