#include "objects.h"

Objects::Objects(QObject *parent)
    : ObjectsGenerated(parent)
{
}

Objects::~Objects()
{
    unloadQml(); // before the members of this class go, in case the QML uses them
}
