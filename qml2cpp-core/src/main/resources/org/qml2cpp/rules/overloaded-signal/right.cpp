#include <QtQuick>

class Player : public QObject
{
    Q_OBJECT

public:
    Q_INVOKABLE void play() { emit failed("no disc"); }

signals:
    void failed(const QString &reason);
    void failedWithCode(int code);
};

int main(int argc, char *argv[])
{
    QGuiApplication application(argc, argv);
    QQmlApplicationEngine engine;
    engine.rootContext()->setContextProperty("player", new Player);
    engine.load("Main.qml");
    return application.exec();
}
