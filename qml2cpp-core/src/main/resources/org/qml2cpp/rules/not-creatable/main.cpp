#include <QtQuick>

class Player : public QObject
{
    Q_OBJECT

public:
    enum State { Stopped, Playing };
    Q_ENUM(State)
};

int main(int argc, char *argv[])
{
    QGuiApplication application(argc, argv);
    QQmlApplicationEngine engine;
    qmlRegisterUncreatableType<Player>("Media", 1, 0, "Player", "only C++ makes one");
    engine.load("Main.qml");
    return application.exec();
}
