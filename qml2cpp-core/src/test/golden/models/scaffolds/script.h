// This file is yours: qml2cpp wrote it once, from Script.qml, and never touches it again.

#pragma once

#include "scriptGenerated.h"

class Script : public ScriptGenerated
{
    Q_OBJECT

public:
    explicit Script(QObject *parent = nullptr);
    ~Script() override;
};
