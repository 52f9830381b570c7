#include <QtQuick>

class Player : public QObject
{
    Q_OBJECT
    QObject *m_track = new QObject;

public:
    Player()
    {
        connect(m_track, &QObject::destroyed, [] { qInfo("the track is deleted"); });
    }
    Q_INVOKABLE QObject *track() const { return m_track; }
};

int main(int argc, char *argv[])
{
    QGuiApplication application(argc, argv);
    QQmlApplicationEngine engine;
    engine.rootContext()->setContextProperty("player", new Player);
    engine.load("Main.qml");
    engine.collectGarbage();
    return application.exec();
}
