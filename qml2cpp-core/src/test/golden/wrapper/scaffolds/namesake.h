// This file is yours: qml2cpp wrote it once, from Namesake.qml, and never touches it again.

#pragma once

#include "namesakeGenerated.h"

class Namesake : public NamesakeGenerated
{
    Q_OBJECT

public:
    explicit Namesake(QObject *parent = nullptr);
    ~Namesake() override;
};
