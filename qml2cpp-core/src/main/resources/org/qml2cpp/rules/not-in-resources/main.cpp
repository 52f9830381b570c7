#include <QtQuick>

int main(int argc, char *argv[])
{
    QGuiApplication application(argc, argv);
    QQmlApplicationEngine engine;
    engine.load(QUrl("qrc:/Main.qml"));
    return application.exec();
}
