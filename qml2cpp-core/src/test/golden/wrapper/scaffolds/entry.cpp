#include "entry.h"

Entry::Entry(QObject *parent)
    : EntryGenerated(parent)
{
}

Entry::~Entry()
{
    unloadQml(); // before the members of this class go, in case the QML uses them
}
