#include "panel.h"

Panel::Panel(QObject *parent)
    : PanelGenerated(parent)
{
}

Panel::~Panel()
{
    unloadQml(); // before the members of this class go, in case the QML uses them
}

void Panel::closed(int code)
{
    Q_UNUSED(code)
}

int Panel::initialValueForPage()
{
    return {};
}
