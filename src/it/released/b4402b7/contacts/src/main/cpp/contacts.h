#pragma once

#include "contactsGenerated.h"
#include "personForm.h"

class Contacts : public ContactsGenerated
{
    Q_OBJECT

public:
    explicit Contacts(QObject *parent = nullptr);
    ~Contacts() override;

protected:
    QAbstractItemModel *modelForPeople() override { return &m_matches; }
    void qmlLoaded() override;

    People::View m_matches { &m_people };
    PersonForm m_form;

private:
    void filter(const QString &text);
    void showCurrent();
    void updateSummary();
};
