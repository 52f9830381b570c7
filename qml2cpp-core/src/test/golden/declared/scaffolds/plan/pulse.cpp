#include "plan/pulse.h"

namespace plan {

Pulse::Pulse(QObject *parent)
    : PulseGenerated(parent)
{
}

} // namespace plan
