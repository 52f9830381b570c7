#include "legacy.h"

Legacy::Legacy(QObject *parent)
    : LegacyGenerated(parent)
{
}

Legacy::~Legacy()
{
    unloadQml(); // before the members of this class go, in case the QML uses them
}
