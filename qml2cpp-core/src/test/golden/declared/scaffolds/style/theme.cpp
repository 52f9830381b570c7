#include "style/theme.h"

namespace style {

Theme::Theme(QObject *parent)
    : ThemeGenerated(parent)
{
}

Theme::~Theme()
{
    unloadQml(); // before the members of this class go, in case the QML uses them
}

} // namespace style
