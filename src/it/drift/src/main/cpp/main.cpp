#include "order.h"

#include <QGuiApplication>

int main(int argc, char *argv[])
{
    qputenv("QT_FATAL_WARNINGS", "1");
    QGuiApplication app(argc, argv);
    Order order;
    return order.loadQml() && order.exercise() == QStringLiteral("3soonHighBathdonetea5draft 2 1 1") ? 0 : 1;
}
