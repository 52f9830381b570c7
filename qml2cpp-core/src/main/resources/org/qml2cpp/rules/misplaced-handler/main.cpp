#include <QtQuick>

class Player : public QObject
{
    Q_OBJECT

public:
    Q_INVOKABLE void stop() { emit stopped(); }

signals:
    void stopped();
};

int main(int argc, char *argv[])
{
    QGuiApplication application(argc, argv);
    QQmlApplicationEngine engine;
    qmlRegisterType<Player>("Media", 1, 0, "Player");
    engine.load("Main.qml");
    return application.exec();
}
