// This file is yours: qml2cpp wrote it once, from Shifts.qml, and never touches it again.

#pragma once

#include "shiftsGenerated.h"

class Shifts : public ShiftsGenerated
{
    Q_OBJECT

public:
    explicit Shifts(QObject *parent = nullptr);
};
