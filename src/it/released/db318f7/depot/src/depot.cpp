#include "depot.h"

namespace acme {

Depot::Depot(QObject *parent)
    : DepotGenerated(parent)
{
}

int Depot::book(const QString &label, Depot::Speed speed, acme::Van *van)
{
    const int uid = parcels()->count() + 1;
    parcels()->append(Parcels::Row().withUid(uid).withLabel(label).withSpeed(speed).withVan(van));
    setFree(capacity() - uid);
    setSpare(van);
    setRemark(label);
    Q_EMIT booked(label, speed);
    return uid;
}

void Depot::cancelAll(int keep)
{
    parcels()->remove(keep, parcels()->count() - keep);
}

} // namespace acme
