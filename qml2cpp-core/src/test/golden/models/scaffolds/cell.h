// This file is yours: qml2cpp wrote it once, from Cell.qml, and never touches it again.

#pragma once

#include "cellGenerated.h"

class Cell : public CellGenerated
{
    Q_OBJECT

public:
    explicit Cell(QObject *parent = nullptr);
    ~Cell() override;
};
