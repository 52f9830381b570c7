// This file is yours: qml2cpp wrote it once, from Van.qml, and never touches it again.

#pragma once

#include "vanGenerated.h"

namespace acme {

class Van : public VanGenerated
{
    Q_OBJECT

public:
    explicit Van(QObject *parent = nullptr);

    QString describe() override;
};

} // namespace acme
