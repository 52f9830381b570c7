// This file is yours: qml2cpp wrote it once, from every use of Clerk, and never touches it again.

#pragma once

#include "clerkGenerated.h"

namespace acme::ui {

class Clerk : public ClerkGenerated
{
    Q_OBJECT

public:
    explicit Clerk(QObject *parent = nullptr);

    void sign() override;
};

} // namespace acme::ui
