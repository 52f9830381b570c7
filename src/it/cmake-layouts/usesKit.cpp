#include "dial.h"

#include <QGuiApplication>

int main(int argc, char *argv[])
{
    QGuiApplication app(argc, argv);
    return kit::Dial().showQml() ? 0 : 1;
}
