// This file is yours: qml2cpp wrote it once, from Desk.qml, and never touches it again.

#pragma once

#include "deskGenerated.h"

namespace acme {

class Desk : public DeskGenerated
{
    Q_OBJECT

public:
    explicit Desk(QObject *parent = nullptr);
    ~Desk() override;
};

} // namespace acme
