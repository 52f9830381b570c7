#pragma once

#include "counterGenerated.h"

class Counter : public CounterGenerated
{
    Q_OBJECT

public:
    using CounterGenerated::CounterGenerated;

    void click() override { setClicks(clicks() + 1); }
};
