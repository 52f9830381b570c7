// This file is yours: qml2cpp wrote it once, from Shop.qml, and never touches it again.

#pragma once

#include "shopGenerated.h"

class Shop : public ShopGenerated
{
    Q_OBJECT

public:
    explicit Shop(QObject *parent = nullptr);
    ~Shop() override;

protected:
    Session *initialValueForSession() override;
};
