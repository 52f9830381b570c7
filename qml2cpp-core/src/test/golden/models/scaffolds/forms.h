// This file is yours: qml2cpp wrote it once, from Forms.qml, and never touches it again.

#pragma once

#include "formsGenerated.h"

class Forms : public FormsGenerated
{
    Q_OBJECT

public:
    explicit Forms(QObject *parent = nullptr);
    ~Forms() override;
};
