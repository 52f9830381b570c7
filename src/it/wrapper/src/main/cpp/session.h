#pragma once

#include "sessionGenerated.h"

class Session : public SessionGenerated
{
    Q_OBJECT

public:
    void logOut() override { setUser(QStringLiteral("nobody")); }
};
