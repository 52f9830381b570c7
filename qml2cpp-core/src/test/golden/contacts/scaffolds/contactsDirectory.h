// This file is yours: qml2cpp wrote it once, from Contacts.qml, and never touches it again.

#pragma once

#include "contactsDirectoryGenerated.h"

class ContactsDirectory : public ContactsDirectoryGenerated
{
    Q_OBJECT

public:
    explicit ContactsDirectory(QObject *parent = nullptr);

    int addPerson(const QString &name) override;
};
