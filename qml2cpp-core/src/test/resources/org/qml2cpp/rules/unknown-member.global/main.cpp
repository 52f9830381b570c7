#include <QtQuick>

int main(int argc, char *argv[])
{
    QGuiApplication application(argc, argv);
    QQmlApplicationEngine engine;
    engine.load("Main.qml");
    return application.exec();
}
