#include "plan/rota.h"

namespace plan {

Rota::Rota(QObject *parent)
    : RotaGenerated(parent)
{
}

void Rota::clear_()
{
}

} // namespace plan
