#include "shifts.h"

Shifts::Shifts(QObject *parent)
    : ShiftsGenerated(parent)
{
}
