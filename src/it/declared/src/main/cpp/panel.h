#pragma once

#include "panelGenerated.h"

namespace acme {

class TODO_EXPORT Panel : public PanelGenerated
{
    Q_OBJECT

public:
    int code = 0;
    int attachments = 0;

protected:
    int initialValueForPage() override { return 1; }
    void closed(int given) override { code = given; }
    void qmlLoaded() override { ++attachments; }
};

} // namespace acme
