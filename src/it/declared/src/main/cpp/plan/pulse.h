#pragma once

#include "plan/pulseGenerated.h"

namespace acme::plan {

class TODO_EXPORT Pulse : public PulseGenerated
{
    Q_OBJECT

public:
    explicit Pulse(QObject *parent = nullptr) : PulseGenerated(parent)
    {
        connect(this, &QTimer::timeout, this, [this] { setBeats(beats() + 1); });
    }
};

} // namespace acme::plan
