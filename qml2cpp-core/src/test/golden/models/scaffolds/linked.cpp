#include "linked.h"

Linked::Linked(QObject *parent)
    : LinkedGenerated(parent)
{
}

Linked::~Linked()
{
    unloadQml(); // before the members of this class go, in case the QML uses them
}

void Linked::picked(int place)
{
    Q_UNUSED(place)
}
