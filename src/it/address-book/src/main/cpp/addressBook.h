#pragma once

#include "addressBookGenerated.h"

class AddressBook : public AddressBookGenerated
{
    Q_OBJECT

public:
    AddressBook()
    {
        page.sortBy([](const Addresses::Row &a, const Addresses::Row &b) {
            return a.name.compare(b.name, Qt::CaseInsensitive) < 0;
        });
        connect(this, &AddressBook::lettersChanged, this, [this] {
            page.setFilter([initials = letters()](const Addresses::Row &row) {
                return initials.contains(row.name.left(1), Qt::CaseInsensitive);
            });
        });
    }

    ~AddressBook() override { unloadQml(); }

    void add(const QString &name, const QString &street)
    {
        m_addresses.append(Addresses::Row().withName(name).withStreet(street));
    }

    Addresses::View page { &m_addresses };

protected:
    QAbstractItemModel *modelForAddresses() override { return &page; }
};
