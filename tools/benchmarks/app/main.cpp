#include "library.h"

#include <QGuiApplication>

int main(int argc, char *argv[])
{
    QGuiApplication app(argc, argv);
    Library library;
    return library.showQml() ? app.exec() : 1;
}
