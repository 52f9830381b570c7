// This file is yours: qml2cpp wrote it once, from Config.qml, and never touches it again.

#pragma once

#include "configGenerated.h"

class Config : public ConfigGenerated
{
    Q_OBJECT

public:
    explicit Config(QObject *parent = nullptr);
};
