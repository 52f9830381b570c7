#pragma once

#include "httpJobGenerated.h"

class HttpJob : public HttpJobGenerated
{
    Q_OBJECT

public:
    QString describe() const override { return options().testFlag(Option::Retry) ? host() + host() : host(); }
};
