// This file is yours: qml2cpp wrote it once, from Grid2.qml, and never touches it again.

#pragma once

#include "grid2Generated.h"

class Grid2 : public Grid2Generated
{
    Q_OBJECT

public:
    explicit Grid2(QObject *parent = nullptr);
    ~Grid2() override;
};
