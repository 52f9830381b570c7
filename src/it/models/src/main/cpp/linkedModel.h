#pragma once

#include "linkedModelGenerated.h"

class LinkedModel : public LinkedModelGenerated
{
public:
    void remove_(const QString &name) override
    {
        for (int row = count() - 1; row >= 0; --row) {
            if (at(row).name == name)
                remove(row);
        }
    }
};
