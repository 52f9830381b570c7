#include "kiosk.h"

Kiosk::Kiosk(QObject *parent)
    : KioskGenerated(parent)
{
}

Kiosk::~Kiosk()
{
    unloadQml(); // before the members of this class go, in case the QML uses them
}

void Kiosk::paid(double amount)
{
    takings += amount;
}

QVariant Kiosk::initialValueForMotto()
{
    return QStringLiteral("fresh");
}
