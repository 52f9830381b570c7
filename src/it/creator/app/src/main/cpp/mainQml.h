#pragma once

#include "mainQmlGenerated.h"

class MainQml : public MainQmlGenerated
{
    Q_OBJECT

public:
    using MainQmlGenerated::add;

    QString report() const
    {
        return QStringLiteral("%1|%2|%3").arg(summary()).arg(number()).arg(lastSaved());
    }
};
