#include <QtQuick>

class Deck : public QObject
{
    Q_OBJECT
};

int main(int argc, char *argv[])
{
    QGuiApplication application(argc, argv);
    QQmlApplicationEngine engine;
    qmlRegisterType<Deck>("Media.Players", 1, 0, "Deck");
    engine.load("Main.qml");
    return application.exec();
}
