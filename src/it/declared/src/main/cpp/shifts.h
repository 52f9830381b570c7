#pragma once

#include "shiftsGenerated.h"

namespace acme {

class TODO_EXPORT Shifts : public ShiftsGenerated
{
    Q_OBJECT
};

} // namespace acme
