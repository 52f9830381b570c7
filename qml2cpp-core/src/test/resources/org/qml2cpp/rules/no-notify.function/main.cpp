#include <QtQuick>

class Player : public QObject
{
    Q_OBJECT
    Q_PROPERTY(int position MEMBER m_position)
    int m_position = 0;
};

int main(int argc, char *argv[])
{
    QGuiApplication application(argc, argv);
    QQmlApplicationEngine engine;
    engine.rootContext()->setContextProperty("player", new Player);
    engine.load("Main.qml");
    return application.exec();
}
