// This file is yours: qml2cpp wrote it once, from Look/Theme.qml, and never touches it again.

#pragma once

#include "Look/themeGenerated.h"

namespace Look {

class Theme : public ThemeGenerated
{
    Q_OBJECT

public:
    explicit Theme(QObject *parent = nullptr);
    ~Theme() override;
};

} // namespace Look
