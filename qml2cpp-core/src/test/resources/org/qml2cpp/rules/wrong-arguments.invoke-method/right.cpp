#include <QtQuick>

int main(int argc, char *argv[])
{
    QGuiApplication application(argc, argv);
    QQmlApplicationEngine engine;
    engine.load("Main.qml");
    QMetaObject::invokeMethod(engine.rootObjects().first(), "greet", Q_ARG(QVariant, "Ann"));
    return application.exec();
}
