#include <QtQuick>

void start(QQmlApplicationEngine &engine)
{
    QObject *root = engine.rootObjects().first();
    root->findChild<QObject *>("door");
    root->findChild<QObject *>("dorr"); // error: dorr
}
