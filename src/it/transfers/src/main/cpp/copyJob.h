#pragma once

#include "copyJobGenerated.h"

class CopyJob : public CopyJobGenerated
{
    Q_OBJECT

public:
    using CopyJobGenerated::CopyJobGenerated;

    QString describe() const override { return QStringLiteral("to ") + target(); }
};
