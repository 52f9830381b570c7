#include <QtQuick>

int main(int argc, char *argv[])
{
    QGuiApplication application(argc, argv);
    QQmlApplicationEngine engine;
    engine.load("Main.qml");
    engine.rootContext()->setContextProperty("title", "Intro");
    return application.exec();
}
