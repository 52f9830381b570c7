#pragma once

#include "stopwatchGenerated.h"

class Stopwatch : public StopwatchGenerated
{
    Q_OBJECT

public:
    void lap() override { setLaps(laps() + 1); }
};
