#include "desk.h"

namespace acme {

Desk::Desk(QObject *parent)
    : DeskGenerated(parent)
{
}

Desk::~Desk()
{
    unloadQml(); // before the members of this class go, in case the QML uses them
}

} // namespace acme
