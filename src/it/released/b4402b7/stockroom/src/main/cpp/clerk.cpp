#include "clerk.h"

namespace acme::ui {

Clerk::Clerk(QObject *parent)
    : ClerkGenerated(parent)
{
}

void Clerk::sign()
{
    setName(name().toString().toUpper());
}

} // namespace acme::ui
