#include "loaded.h"

Loaded::Loaded(QObject *parent)
    : LoadedGenerated(parent)
{
}

Loaded::~Loaded()
{
    unloadQml(); // before the members of this class go, in case the QML uses them
}
