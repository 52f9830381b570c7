#include <QtQuick>

int main(int argc, char *argv[])
{
    QGuiApplication application(argc, argv);
    QQmlApplicationEngine engine;
    engine.rootContext()->setContextProperty("title", "Intro");
    engine.load("Main.qml");
    return application.exec();
}
