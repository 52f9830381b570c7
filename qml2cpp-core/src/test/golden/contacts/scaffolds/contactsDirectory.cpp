#include "contactsDirectory.h"

ContactsDirectory::ContactsDirectory(QObject *parent)
    : ContactsDirectoryGenerated(parent)
{
}

int ContactsDirectory::addPerson(const QString &name)
{
    Q_UNUSED(name)
    return {};
}
