#include <QtQuick>

void start(QQmlApplicationEngine &engine)
{
    QObject *root = engine.rootObjects().first();
    root->property("heat");
    root->property("haet"); // error: haet
}
