#include "depot.h"
#include "desk.h"
#include "parcels.h"
#include "van.h"

#include <QGuiApplication>

int main(int argc, char *argv[])
{
    QGuiApplication app(argc, argv);
    acme::Desk desk;
    if (!desk.loadQml() || desk.send(QStringLiteral("Tea")) != 1)
        return 1;

    acme::Depot *depot = acme::Depot::instance();
    auto *van = depot->parcels()->at(0).van;
    if (van != depot->spare() || van->plate() != QStringLiteral("K-1") || depot->free() != 2)
        return 2;
    if (desk.log() != QStringLiteral("Tea!") || desk.slip(0) != QStringLiteral("Tea in van K-1"))
        return 3;

    desk.sizeRef().setCurrentIndex(1);
    if (desk.choice().toString() != QStringLiteral("large") || desk.sizeRef().count() != 2)
        return 4;

    depot->cancelAll(0);
    return depot->parcels()->count() == 0 && depot->remark().toString() == QStringLiteral("Tea") ? 0 : 5;
}
