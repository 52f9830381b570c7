// This file is yours: qml2cpp wrote it once, from Base.qml, and never touches it again.

#pragma once

#include "baseGenerated.h"

class Base : public BaseGenerated
{
    Q_OBJECT

public:
    explicit Base(QObject *parent = nullptr);
    ~Base() override;

protected:
    void fromBase(int code) override;
    QString initialValueForMotto() override;
};
