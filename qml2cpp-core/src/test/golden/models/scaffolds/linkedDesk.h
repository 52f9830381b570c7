// This file is yours: qml2cpp wrote it once, from Linked.qml, and never touches it again.

#pragma once

#include "linkedDeskGenerated.h"

class LinkedDesk : public LinkedDeskGenerated
{
    Q_OBJECT

public:
    explicit LinkedDesk(QObject *parent = nullptr);

    void choose(int place) override;
    QVariant mode() override;
    Visitor *visitor(int badge) override;
};
