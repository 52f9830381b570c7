#include "cell.h"

Cell::Cell(QObject *parent)
    : CellGenerated(parent)
{
}

Cell::~Cell()
{
    unloadQml(); // before the members of this class go, in case the QML uses them
}
