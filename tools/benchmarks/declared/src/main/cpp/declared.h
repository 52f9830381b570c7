#pragma once

#include "declaredGenerated.h"

class Declared : public DeclaredGenerated
{
    Q_OBJECT

public:
    int twice(int value) override { return 2 * value; }
};
