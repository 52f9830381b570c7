#pragma once

#include "linesGenerated.h"

class Lines : public LinesGenerated
{
    Q_OBJECT
};
