#include "login.h"

#include <QGuiApplication>

int main(int argc, char *argv[])
{
    QGuiApplication app(argc, argv);
    Login login;
    return login.showQml() ? 0 : 1;
}
