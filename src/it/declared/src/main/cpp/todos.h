#pragma once

#include "todosGenerated.h"

namespace acme {

class TODO_EXPORT Todos : public TodosGenerated
{
    Q_OBJECT

public:
    void clearDone() override
    {
        for (int row = count() - 1; row >= 0; --row) {
            if (at(row).done)
                remove(row);
        }
    }

    bool remove_(int uid) override
    {
        for (int row = 0; row < count(); ++row) {
            if (at(row).uid == uid) {
                remove(row);
                return true;
            }
        }
        return false;
    }
};

} // namespace acme
