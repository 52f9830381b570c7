#include <QtQuick>

class Player : public QObject
{
    Q_OBJECT

public:
    enum Speed { Slow, Fast };
    Q_ENUM(Speed)
    enum Mode { Once, Loop };
    Q_ENUM(Mode)
    Q_INVOKABLE QString describe(Player::Speed) const { return "a speed"; }
    Q_INVOKABLE QString describeMode(Player::Mode) const { return "a mode"; }
};

int main(int argc, char *argv[])
{
    QGuiApplication application(argc, argv);
    QQmlApplicationEngine engine;
    qmlRegisterSingletonInstance("Media", 1, 0, "Player", new Player);
    engine.load("Main.qml");
    return application.exec();
}
