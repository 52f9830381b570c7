#include <QtQuick>

int main(int argc, char *argv[])
{
    QGuiApplication application(argc, argv);
    QQmlApplicationEngine engine;
    engine.load("Main.qml");
    if (!engine.rootObjects().first()->findChild<QObject *>("title"))
        qWarning("there is no title");
    return application.exec();
}
