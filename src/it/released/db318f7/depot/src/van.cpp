#include "van.h"

namespace acme {

Van::Van(QObject *parent)
    : VanGenerated(parent)
{
}

QString Van::describe()
{
    return QStringLiteral("van ") + plate();
}

} // namespace acme
