#include <QtQuick>

class Player : public QObject
{
    Q_OBJECT
    Q_PROPERTY(int length READ length CONSTANT)

public:
    Q_INVOKABLE int length() const { return 90; }
};

int main(int argc, char *argv[])
{
    QGuiApplication application(argc, argv);
    QQmlApplicationEngine engine;
    engine.rootContext()->setContextProperty("player", new Player);
    engine.load("Main.qml");
    return application.exec();
}
