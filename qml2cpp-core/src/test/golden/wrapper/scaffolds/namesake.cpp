#include "namesake.h"

Namesake::Namesake(QObject *parent)
    : NamesakeGenerated(parent)
{
}

Namesake::~Namesake()
{
    unloadQml(); // before the members of this class go, in case the QML uses them
}
