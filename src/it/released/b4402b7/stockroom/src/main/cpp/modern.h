// This file is yours: qml2cpp wrote it once, from Modern.qml, and never touches it again.

#pragma once

#include "modernGenerated.h"

namespace acme::ui {

class Modern : public ModernGenerated
{
    Q_OBJECT

public:
    explicit Modern(QObject *parent = nullptr);
    ~Modern() override;
};

} // namespace acme::ui
