#include <QtQuick>

void start(QQmlApplicationEngine &engine)
{
    QObject *root = engine.rootObjects().first();
    QMetaObject::invokeMethod(root, "bake");
    QMetaObject::invokeMethod(root, "bkae"); // error: bkae
}
