#include "linkedDesk.h"

LinkedDesk::LinkedDesk(QObject *parent)
    : LinkedDeskGenerated(parent)
{
}

void LinkedDesk::choose(int place)
{
    Q_UNUSED(place)
}

QVariant LinkedDesk::mode()
{
    return {};
}

Visitor *LinkedDesk::visitor(int badge)
{
    Q_UNUSED(badge)
    return nullptr;
}
