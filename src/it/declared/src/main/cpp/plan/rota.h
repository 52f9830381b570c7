#pragma once

#include "plan/rotaGenerated.h"

namespace acme::plan {

class TODO_EXPORT Rota : public RotaGenerated
{
    Q_OBJECT

public:
    using RotaGenerated::RotaGenerated;

    void clear_() override { setRows({ Row() }); }
};

} // namespace acme::plan
