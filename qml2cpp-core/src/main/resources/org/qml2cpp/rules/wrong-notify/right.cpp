#include <QtQuick>

class Player : public QObject
{
    Q_OBJECT
    Q_PROPERTY(int volume MEMBER m_volume NOTIFY volumeChanged)
    Q_PROPERTY(int bass MEMBER m_bass NOTIFY bassChanged)
    int m_volume = 5;
    int m_bass = 0;

public:
    Q_INVOKABLE void boost()
    {
        m_bass = 9;
        emit bassChanged();
    }

signals:
    void volumeChanged();
    void bassChanged();
};

int main(int argc, char *argv[])
{
    QGuiApplication application(argc, argv);
    QQmlApplicationEngine engine;
    engine.rootContext()->setContextProperty("player", new Player);
    engine.load("Main.qml");
    return application.exec();
}
