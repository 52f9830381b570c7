#include "player.h"

#include <QQmlApplicationEngine>
#include <QQmlContext>

int main()
{
    media::Player player;
    qmlRegisterUncreatableType<media::Player>("Media", 1, 0, "Player", "use 'player'");
    QQmlApplicationEngine engine;
    engine.rootContext()->setContextProperty(QStringLiteral("player"), &player);
    engine.load("qrc:/Main.qml");
    QObject *root = engine.rootObjects().first();
    QMetaObject::invokeMethod(root, "start");
    root->findChild<QObject *>("title")->setProperty("text", "Ready");
}
