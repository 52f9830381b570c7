#include "tuner.h"

#include <QGuiApplication>
#include <QQmlApplicationEngine>
#include <QQmlContext>

int main(int argc, char *argv[])
{
    QGuiApplication app(argc, argv);
    Tuner tuner;
    QQmlApplicationEngine engine;
    engine.rootContext()->setContextProperty("tuner", &tuner);
    engine.loadFromModule("Radio", "Main");
    engine.rootObjects().first()->findChild<QObject *>("display");
    return app.exec();
}
