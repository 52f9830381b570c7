// This file is yours: qml2cpp wrote it once, from Objects.qml, and never touches it again.

#pragma once

#include "objectsGenerated.h"

class Objects : public ObjectsGenerated
{
    Q_OBJECT

public:
    explicit Objects(QObject *parent = nullptr);
    ~Objects() override;
};
