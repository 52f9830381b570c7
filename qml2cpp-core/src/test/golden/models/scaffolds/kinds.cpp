#include "kinds.h"

Kinds::Kinds(QObject *parent)
    : KindsGenerated(parent)
{
}

Kinds::~Kinds()
{
    unloadQml(); // before the members of this class go, in case the QML uses them
}
