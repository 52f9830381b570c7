#pragma once

#include "tallyGenerated.h"

class Tally : public TallyGenerated
{
    Q_OBJECT

public:
    int next() override { return step() + 1; }
};
