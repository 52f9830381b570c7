#pragma once

#include "peopleGenerated.h"

class People : public PeopleGenerated
{
    Q_OBJECT

public:
    void add(const QString &name, const QString &email)
    {
        const QColor tint = QColor::fromHsv((230 + 70 * count()) % 360, 160, 200);
        append(Row().withName(name).withEmail(email).withTint(tint));
    }
};
