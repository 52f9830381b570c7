#include <QtQuick>

class Player : public QObject
{
    Q_OBJECT

public:
    void reset() { }
    Q_INVOKABLE void stop() { }
};

int main(int argc, char *argv[])
{
    QGuiApplication application(argc, argv);
    QQmlApplicationEngine engine;
    engine.rootContext()->setContextProperty("player", new Player);
    engine.load("Main.qml");
    return application.exec();
}
