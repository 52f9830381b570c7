#include "script.h"

Script::Script(QObject *parent)
    : ScriptGenerated(parent)
{
}

Script::~Script()
{
    unloadQml(); // before the members of this class go, in case the QML uses them
}
