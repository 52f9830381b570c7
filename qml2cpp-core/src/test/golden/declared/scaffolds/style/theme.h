// This file is yours: qml2cpp wrote it once, from style/Theme.qml, and never touches it again.

#pragma once

#include "style/themeGenerated.h"

namespace style {

class Theme : public ThemeGenerated
{
    Q_OBJECT

public:
    explicit Theme(QObject *parent = nullptr);
    ~Theme() override;
};

} // namespace style
