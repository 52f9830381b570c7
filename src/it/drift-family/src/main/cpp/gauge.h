#pragma once

#include "gaugeGenerated.h"

class Gauge : public GaugeGenerated
{
    Q_OBJECT

public:
    void paint(QPainter *) override { }
};
