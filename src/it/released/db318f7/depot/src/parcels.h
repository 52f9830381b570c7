// This file is yours: qml2cpp wrote it once, from Parcels.qml, and never touches it again.

#pragma once

#include "parcelsGenerated.h"

namespace acme {

class Parcels : public ParcelsGenerated
{
    Q_OBJECT

public:
    explicit Parcels(QObject *parent = nullptr);
};

} // namespace acme
