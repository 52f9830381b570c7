// This file is yours: qml2cpp wrote it once, from Contacts.qml, and never touches it again.

#pragma once

#include "contactsGenerated.h"

class Contacts : public ContactsGenerated
{
    Q_OBJECT

public:
    explicit Contacts(QObject *parent = nullptr);
    ~Contacts() override;
};
