#pragma once

#include "declaredGenerated.h"

class Declared : public DeclaredGenerated
{
    Q_OBJECT

public:
    int half() const override { return side() / 2; }
    int twice(int value) override { return 2 * value; }
};
