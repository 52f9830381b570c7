// This file is yours: qml2cpp wrote it once, from plan/Rota.qml, and never touches it again.

#pragma once

#include "plan/rotaGenerated.h"

namespace plan {

class Rota : public RotaGenerated
{
    Q_OBJECT

public:
    explicit Rota(QObject *parent = nullptr);

    void clear_() override;
};

} // namespace plan
