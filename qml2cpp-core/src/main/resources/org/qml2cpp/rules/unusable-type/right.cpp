#include <QtQuick>

class Player : public QObject
{
    Q_OBJECT
    QString m_title = "Intro";

public:
    Q_INVOKABLE void play() { emit started(m_title); }

signals:
    void started(const QString &title);
};

int main(int argc, char *argv[])
{
    QGuiApplication application(argc, argv);
    QQmlApplicationEngine engine;
    engine.rootContext()->setContextProperty("player", new Player);
    engine.load("Main.qml");
    return application.exec();
}
