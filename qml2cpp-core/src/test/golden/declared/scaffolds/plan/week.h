// This file is yours: qml2cpp wrote it once, from plan/Week.qml, and never touches it again.

#pragma once

#include "plan/weekGenerated.h"

namespace plan {

class Week : public WeekGenerated
{
    Q_OBJECT

public:
    explicit Week(QObject *parent = nullptr);
};

} // namespace plan
