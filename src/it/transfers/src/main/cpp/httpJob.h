#pragma once

#include "httpJobGenerated.h"

class HttpJob : public HttpJobGenerated
{
    Q_OBJECT

public:
    using HttpJobGenerated::HttpJobGenerated;

    QString describe() const override { return QStringLiteral("from ") + address().toString(); }
};
