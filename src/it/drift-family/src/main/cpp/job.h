#pragma once

#include "jobGenerated.h"

class Job : public JobGenerated
{
    Q_OBJECT

public:
    int twice() const override { return progress().done * 2; }
    int serial() const override { return 7; }
    QString describe() const override = 0;
};
