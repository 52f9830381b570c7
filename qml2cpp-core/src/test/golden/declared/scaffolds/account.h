// This file is yours: qml2cpp wrote it once, from Account.qml, and never touches it again.

#pragma once

#include "accountGenerated.h"

class Account : public AccountGenerated
{
    Q_OBJECT

public:
    explicit Account(QObject *parent = nullptr);
};
