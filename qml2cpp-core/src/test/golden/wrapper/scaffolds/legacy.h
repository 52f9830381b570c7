// This file is yours: qml2cpp wrote it once, from Legacy.qml, and never touches it again.

#pragma once

#include "legacyGenerated.h"

class Legacy : public LegacyGenerated
{
    Q_OBJECT

public:
    explicit Legacy(QObject *parent = nullptr);
    ~Legacy() override;
};
