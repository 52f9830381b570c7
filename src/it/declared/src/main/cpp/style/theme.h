#pragma once

#include "style/themeGenerated.h"

namespace acme::style {

class TODO_EXPORT Theme : public ThemeGenerated
{
    Q_OBJECT
};

} // namespace acme::style
