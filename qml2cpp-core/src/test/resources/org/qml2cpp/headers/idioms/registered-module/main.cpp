#include <QtQuick>

void start(QQmlApplicationEngine &engine)
{
    qmlRegisterModule("Bakery", 1, 0);
    engine.load("Main.qml");
}
