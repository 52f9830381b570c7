#pragma once

#include "plan/weekGenerated.h"

namespace acme::plan {

class TODO_EXPORT Week : public WeekGenerated
{
    Q_OBJECT

public:
    using WeekGenerated::WeekGenerated;
};

} // namespace acme::plan
