#include <QtQuick>

class Theme : public QObject
{
    Q_OBJECT
    Q_PROPERTY(QVariantMap colors READ colors CONSTANT)

public:
    QVariantMap colors() const { return { { "ink", "navy" }, { "paper", "ivory" } }; }
};

int main(int argc, char *argv[])
{
    QGuiApplication application(argc, argv);
    QQmlApplicationEngine engine;
    engine.rootContext()->setContextProperty("theme", new Theme);
    engine.load("Main.qml");
    return application.exec();
}
