// This file is yours: qml2cpp wrote it once, from Main.qml, and never touches it again.

#pragma once

#include "mainWindowGenerated.h"

class MainWindow : public MainWindowGenerated
{
    Q_OBJECT

public:
    explicit MainWindow(QObject *parent = nullptr);
    ~MainWindow() override;
};
