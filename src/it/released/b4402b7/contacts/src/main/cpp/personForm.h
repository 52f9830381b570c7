#pragma once

#include "people.h"
#include "personFormGenerated.h"

class PersonForm : public PersonFormGenerated
{
    Q_OBJECT

public:
    void show(const People::Row &person)
    {
        setName(person.name);
        setEmail(person.email);
    }

Q_SIGNALS:
    void edited(const QString &name, const QString &email);

protected:
    void saved(QString name, QString email) override { Q_EMIT edited(name, email); }
};
