#pragma once

#include "contactsDirectoryGenerated.h"

#include <functional>

class ContactsDirectory : public ContactsDirectoryGenerated
{
    Q_OBJECT

public:
    int addPerson(const QString &name) override { return onAdd(name); }

    /// Adds a person, and returns the row to select.
    std::function<int(const QString &)> onAdd;
};
