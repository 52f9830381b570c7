#include <QtQuick>

class Player : public QObject
{
    Q_OBJECT

public:
    Q_INVOKABLE void seek(int seconds) { qInfo() << seconds; }
};

int main(int argc, char *argv[])
{
    QGuiApplication application(argc, argv);
    QQmlApplicationEngine engine;
    engine.rootContext()->setContextProperty("player", new Player);
    engine.load("Main.qml");
    return application.exec();
}
