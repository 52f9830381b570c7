#include "mainWindow.h"

#include <QGuiApplication>

int main(int argc, char *argv[])
{
    QGuiApplication app(argc, argv);
    MainWindow window;
    return window.showQml() ? app.exec() : 1;
}
