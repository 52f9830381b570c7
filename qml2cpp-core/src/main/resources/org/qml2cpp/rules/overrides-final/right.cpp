#include <QtQuick>

class Meter : public QQuickItem
{
    Q_OBJECT
    Q_PROPERTY(double limit MEMBER m_limit)
    double m_limit = 0;
};

int main(int argc, char *argv[])
{
    QGuiApplication application(argc, argv);
    QQmlApplicationEngine engine;
    qmlRegisterType<Meter>("Media", 1, 0, "Meter");
    engine.load("Main.qml");
    return application.exec();
}
