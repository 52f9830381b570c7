#pragma once

#include "configGenerated.h"

namespace acme {

class TODO_EXPORT Config : public ConfigGenerated
{
    Q_OBJECT

public:
    explicit Config(const QString &file) { setPath(file); }
};

} // namespace acme
