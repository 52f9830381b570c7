#pragma once

#include "jobsGenerated.h"

class Jobs : public JobsGenerated
{
    Q_OBJECT

public:
    using JobsGenerated::JobsGenerated;
};
