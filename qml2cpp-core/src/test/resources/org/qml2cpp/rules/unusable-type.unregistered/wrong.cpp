#include <QtQuick>

class Track : public QObject
{
    Q_OBJECT
};

class Player : public QObject
{
    Q_OBJECT

public:
    Q_INVOKABLE Track *next() { return new Track; }
};

int main(int argc, char *argv[])
{
    QGuiApplication application(argc, argv);
    QQmlApplicationEngine engine;
    engine.rootContext()->setContextProperty("player", new Player);
    engine.load("Main.qml");
    return application.exec();
}
