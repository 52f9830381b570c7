#pragma once

#include "gaugeGenerated.h"

#include <QSlider>

class Gauge : public GaugeGenerated
{
    Q_OBJECT

public:
    explicit Gauge(QSlider *slider) : m_slider(slider)
    {
        connect(slider, &QSlider::valueChanged, this, &Gauge::setDegrees);
    }

protected:
    void resetRequested() override { m_slider->setValue(0); }

private:
    QSlider *m_slider;
};
