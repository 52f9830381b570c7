#pragma once

#include "gaugeGenerated.h"

#include <QPainter>

class Gauge : public GaugeGenerated
{
    Q_OBJECT

public:
    explicit Gauge(QQuickItem *parent = nullptr) : GaugeGenerated(parent)
    {
        connect(this, &Gauge::valueChanged, this, [this] { update(); });
        connect(this, &Gauge::tintChanged, this, [this] { update(); });
    }

    void paint(QPainter *painter) override
    {
        const QRectF ring = boundingRect().adjusted(3, 3, -3, -3);
        painter->setPen(QPen(Qt::lightGray, 6));
        painter->drawEllipse(ring);
        painter->setPen(QPen(tint(), 6));
        painter->drawArc(ring, 90 * 16, -qRound(value() * 360 * 16));
    }
};
