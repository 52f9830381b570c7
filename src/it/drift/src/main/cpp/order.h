#pragma once

#include "orderGenerated.h"

class Order : public OrderGenerated
{
public:
    /// Uses everything that the QML offers, and says what came of it.
    QString exercise()
    {
        setCustomer(QStringLiteral("club"));
        setHeading(QStringLiteral("done"));
        setQuantity(3);
        photoRef().setFillMode(1);
        run();
        const double total = price(4);
        return m_events + log() + QStringLiteral(" %1 %2 %3").arg(total).arg(m_orderModel.count()).arg(int(Stage::Paid));
    }

protected:
    void placed(int amount, QString note) override { m_events += QString::number(amount) + note; }
    void addressed(QString street, QString town) override { m_events += street + town; }
    void closed(QString reason) override { m_events += reason; }
    double initialValueForRate() override { return 0.5; }
    QString initialValueForBadge() override { return QStringLiteral("new"); }

private:
    QString m_events;
};
