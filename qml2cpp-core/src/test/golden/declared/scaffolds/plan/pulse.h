// This file is yours: qml2cpp wrote it once, from plan/Pulse.qml, and never touches it again.

#pragma once

#include "plan/pulseGenerated.h"

namespace plan {

class Pulse : public PulseGenerated
{
    Q_OBJECT

public:
    explicit Pulse(QObject *parent = nullptr);
};

} // namespace plan
