// This file is yours: qml2cpp wrote it once, from Kiosk.qml, and never touches it again.

#pragma once

#include "kioskGenerated.h"

class Kiosk : public KioskGenerated
{
    Q_OBJECT

public:
    explicit Kiosk(QObject *parent = nullptr);
    ~Kiosk() override;

    KioskModel &menu() { return m_kioskModel; }

    double takings = 0;

protected:
    void paid(double amount) override;
    QVariant initialValueForMotto() override;
};
