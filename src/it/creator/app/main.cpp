#include "mainQml.h"
#include "theme.h"
#include "todoStore.h"

#include <QGuiApplication>
#include <QQmlApplicationEngine>

#include <cstdio>

int main(int argc, char *argv[])
{
    QGuiApplication app(argc, argv);
    TodoStore::instance()->add(QStringLiteral("Milk"), TodoStore::Priority::Low);

    QQmlApplicationEngine engine;
    engine.loadFromModule("Todo", "Main");

    MainQml window;
    Theme theme;
    if (!window.attachQml(engine.rootObjects().value(0)) || !theme.loadQml(&engine))
        return 1;

    theme.setGap(9);
    window.add(QStringLiteral("Tea"));
    std::puts(qPrintable(window.report()));
}
