#include "queue.h"

#include <QGuiApplication>
#include <QQmlApplicationEngine>

int main(int argc, char *argv[])
{
    QGuiApplication app(argc, argv);
    Queue queue;
    Queue::setInstance(&queue);
    QQmlApplicationEngine engine(QUrl(QStringLiteral("qrc:/qt/qml/Transfers/Main.qml")));
    return engine.rootObjects().isEmpty() ? 1 : app.exec();
}
