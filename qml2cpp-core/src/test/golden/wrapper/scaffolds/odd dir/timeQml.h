// This file is yours: qml2cpp wrote it once, from odd dir/time.qml, and never touches it again.

#pragma once

#include "odd dir/timeQmlGenerated.h"

namespace oddDir {

class TimeQml : public TimeQmlGenerated
{
    Q_OBJECT

public:
    explicit TimeQml(QObject *parent = nullptr);
    ~TimeQml() override;

protected:
    void emit_(int auto_, QString mqmlBridge, int uint_) override;
};

} // namespace oddDir
