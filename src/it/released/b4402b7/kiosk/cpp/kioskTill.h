// This file is yours: qml2cpp wrote it once, from Kiosk.qml, and never touches it again.

#pragma once

#include "kioskTillGenerated.h"

class KioskTill : public KioskTillGenerated
{
    Q_OBJECT

public:
    explicit KioskTill(QObject *parent = nullptr);

    QVariant price(int argument1) override;
};
