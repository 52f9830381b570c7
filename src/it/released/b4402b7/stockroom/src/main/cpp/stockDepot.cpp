#include "stockDepot.h"

namespace acme::ui {

StockDepot::StockDepot(QObject *parent)
    : StockDepotGenerated(parent)
{
}

void StockDepot::delete_(const QVariant &argument1)
{
    reason = argument1.toMap().value(QStringLiteral("reason")).toString();
}

bool StockDepot::order(const QString &code, int amount)
{
    Q_EMIT delivered(code);
    return amount == 7;
}

} // namespace acme::ui
