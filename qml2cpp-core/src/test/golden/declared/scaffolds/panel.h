// This file is yours: qml2cpp wrote it once, from Panel.qml, and never touches it again.

#pragma once

#include "panelGenerated.h"

class Panel : public PanelGenerated
{
    Q_OBJECT

public:
    explicit Panel(QObject *parent = nullptr);
    ~Panel() override;

protected:
    void closed(int code) override;
    int initialValueForPage() override;
};
