#pragma once

#include "linkedDeskGenerated.h"

class LinkedDesk : public LinkedDeskGenerated
{
public:
    int chosen = 0;

    void choose(int place) override { chosen = place; }
    QVariant mode() override { return 1; }
    Visitor *visitor(int badge) override
    {
        m_visitor.setObjectName(QStringLiteral("visitor%1").arg(badge));
        return &m_visitor;
    }

private:
    Visitor m_visitor;
};
