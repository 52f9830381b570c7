#include "plan/week.h"

namespace plan {

Week::Week(QObject *parent)
    : WeekGenerated(parent)
{
}

} // namespace plan
