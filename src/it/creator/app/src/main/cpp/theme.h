#pragma once

#include "themeGenerated.h"

class Theme : public ThemeGenerated
{
    Q_OBJECT

public:
    using ThemeGenerated::setGap;
};
