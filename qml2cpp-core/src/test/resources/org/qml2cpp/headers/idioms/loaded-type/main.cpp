#include <QtQuick>

void start(QQmlApplicationEngine &engine)
{
    engine.loadFromModule("Bakery", "Main");
    QObject *root = engine.rootObjects().first();
    root->setProperty("heat", 1);
    root->setProperty("haet", 1); // error: haet
}
