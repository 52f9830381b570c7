#include <QtQuick>

void start(QQmlApplicationEngine &engine)
{
    const QString page = "Main";
    engine.load(QUrl("qrc:/" + page + ".qml"));
    QObject *root = engine.rootObjects().first();
    root->setProperty("heat", 1);
    root->setProperty("haet", 1); // error: haet
}
