// This file is yours: qml2cpp wrote it once, from GridColumn.qml, and never touches it again.

#pragma once

#include "gridColumnGenerated.h"

class GridColumn : public GridColumnGenerated
{
    Q_OBJECT

public:
    explicit GridColumn(QObject *parent = nullptr);
    ~GridColumn() override;
};
