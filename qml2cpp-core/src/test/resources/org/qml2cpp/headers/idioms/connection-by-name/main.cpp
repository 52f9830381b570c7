#include <QtQuick>

void start(QQmlApplicationEngine &engine)
{
    QObject *root = engine.rootObjects().first();
    QObject::connect(root, SIGNAL(baked()), qApp, SLOT(quit()));
    QObject::connect(root, SIGNAL(bkaed()), qApp, SLOT(quit())); // error: bkaed
}
