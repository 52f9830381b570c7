#include "kiosk.h"

#include <QGuiApplication>

int main(int argc, char *argv[])
{
    QGuiApplication app(argc, argv);
    Kiosk kiosk;
    kiosk.menu().append(KioskModel::Row().withName(QStringLiteral("tea")).withPrice(1.25));
    if (!kiosk.loadQml())
        return 1;
    kiosk.pay();
    const bool works = kiosk.takings == 2.5 && kiosk.shown() == QStringLiteral("fresh:1")
            && kiosk.menu().index(0, 1).data().toDouble() == 1.25
            && kiosk.objectName() == QStringLiteral("Kiosk.qml");
    return works ? 0 : 2;
}
