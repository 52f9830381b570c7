#include "modern.h"

namespace acme::ui {

Modern::Modern(QObject *parent)
    : ModernGenerated(parent)
{
}

Modern::~Modern()
{
    unloadQml(); // before the members of this class go, in case the QML uses them
}

} // namespace acme::ui
