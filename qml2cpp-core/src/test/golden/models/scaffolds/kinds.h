// This file is yours: qml2cpp wrote it once, from Kinds.qml, and never touches it again.

#pragma once

#include "kindsGenerated.h"

class Kinds : public KindsGenerated
{
    Q_OBJECT

public:
    explicit Kinds(QObject *parent = nullptr);
    ~Kinds() override;
};
