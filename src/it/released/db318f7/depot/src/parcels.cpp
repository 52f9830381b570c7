#include "parcels.h"

namespace acme {

Parcels::Parcels(QObject *parent)
    : ParcelsGenerated(parent)
{
}

} // namespace acme
