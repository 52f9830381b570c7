// This file is yours: qml2cpp wrote it once, from Depot.qml, and never touches it again.

#pragma once

#include "depotGenerated.h"

namespace acme {

class Depot : public DepotGenerated
{
    Q_OBJECT

public:
    explicit Depot(QObject *parent = nullptr);

    int book(const QString &label, Depot::Speed speed, acme::Van *van) override;
    void cancelAll(int keep) override;
};

} // namespace acme
