// This file is yours: qml2cpp wrote it once, from every use of Session, and never touches it again.

#pragma once

#include "sessionGenerated.h"

class Session : public SessionGenerated
{
    Q_OBJECT

public:
    explicit Session(QObject *parent = nullptr);

    void logOut() override;
};
