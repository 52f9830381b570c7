// This file is yours: qml2cpp wrote it once, from Linked.qml, and never touches it again.

#pragma once

#include "linkedGenerated.h"

class Linked : public LinkedGenerated
{
    Q_OBJECT

public:
    explicit Linked(QObject *parent = nullptr);
    ~Linked() override;

protected:
    void picked(int place) override;
};
