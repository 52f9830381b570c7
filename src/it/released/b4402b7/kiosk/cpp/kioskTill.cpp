#include "kioskTill.h"

KioskTill::KioskTill(QObject *parent)
    : KioskTillGenerated(parent)
{
}

QVariant KioskTill::price(int argument1)
{
    return 1.25 * argument1;
}
