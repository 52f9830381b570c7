// This file is yours: qml2cpp wrote it once, from Main.qml, and never touches it again.

#pragma once

#include "mainQmlGenerated.h"

class MainQml : public MainQmlGenerated
{
    Q_OBJECT

public:
    explicit MainQml(QObject *parent = nullptr);
    ~MainQml() override;

protected:
    void picked(parts::Counter *counter) override;
    TodoStore *initialValueForStore() override;
    Account *initialValueForUser() override;
};
