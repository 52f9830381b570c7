#include "contacts.h"

#include <QGuiApplication>

int main(int argc, char *argv[])
{
    QGuiApplication app(argc, argv);
    Contacts contacts;
    return contacts.showQml() ? app.exec() : 1;
}
