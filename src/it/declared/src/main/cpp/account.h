#pragma once

#include "accountGenerated.h"

namespace acme {

class TODO_EXPORT Account : public AccountGenerated
{
    Q_OBJECT

public:
    explicit Account(const QString &login) { setName(login); }
};

} // namespace acme
