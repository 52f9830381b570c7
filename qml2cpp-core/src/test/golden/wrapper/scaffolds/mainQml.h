// This file is yours: qml2cpp wrote it once, from main.qml, and never touches it again.

#pragma once

#include "mainQmlGenerated.h"

class MainQml : public MainQmlGenerated
{
    Q_OBJECT

public:
    explicit MainQml(QObject *parent = nullptr);
    ~MainQml() override;
};
