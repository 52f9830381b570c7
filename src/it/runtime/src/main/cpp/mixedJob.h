#pragma once

#include "mixedJobGenerated.h"

#include <QJSValue>

class MixedJob : public MixedJobGenerated
{
    Q_OBJECT

public:
    QVariant poll() override { return polled; }

    void send(const QVariant &request) override
    {
        request.toMap()
                .value(QStringLiteral("done"))
                .value<QJSValue>()
                .call({ QStringLiteral("called back") });
    }

    QVariant polled;
};
