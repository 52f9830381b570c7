// This file is yours: qml2cpp wrote it once, from Loaded.qml, and never touches it again.

#pragma once

#include "loadedGenerated.h"

class Loaded : public LoadedGenerated
{
    Q_OBJECT

public:
    explicit Loaded(QObject *parent = nullptr);
    ~Loaded() override;
};
