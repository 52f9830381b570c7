#include <QtQuick>

namespace media {
class Track : public QObject
{
    Q_OBJECT
};

class Player : public QObject
{
    Q_OBJECT

public:
    Q_INVOKABLE media::Track *next() { return new Track; }
};
} // namespace media

int main(int argc, char *argv[])
{
    QGuiApplication application(argc, argv);
    QQmlApplicationEngine engine;
    qRegisterMetaType<media::Track *>();
    engine.rootContext()->setContextProperty("player", new media::Player);
    engine.load("Main.qml");
    return application.exec();
}
