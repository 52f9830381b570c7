#include "contacts.h"

Contacts::Contacts(QObject *parent)
    : ContactsGenerated(parent)
{
}

Contacts::~Contacts()
{
    unloadQml(); // before the members of this class go, in case the QML uses them
}
