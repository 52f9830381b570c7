#include "stock.h"

namespace acme::ui {

Stock::Stock(QObject *parent)
    : StockGenerated(parent)
{
}

Stock::~Stock()
{
    unloadQml(); // before the members of this class go, in case the QML uses them
}

void Stock::counted(int total, QString by)
{
    report = QStringLiteral("%1 by %2").arg(total).arg(by);
}

int Stock::initialValueForAisle()
{
    return 7;
}

QString Stock::initialValueForGreeting()
{
    return QStringLiteral("Stock");
}

Clerk *Stock::initialValueForClerk()
{
    return &m_clerk;
}

} // namespace acme::ui
