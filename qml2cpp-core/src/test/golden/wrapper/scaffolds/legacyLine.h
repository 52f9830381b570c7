// This file is yours: qml2cpp wrote it once, from Legacy.qml, and never touches it again.

#pragma once

#include "legacyLineGenerated.h"

class LegacyLine : public LegacyLineGenerated
{
    Q_OBJECT

public:
    explicit LegacyLine(QObject *parent = nullptr);
};
