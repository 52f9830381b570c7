#include "grid2.h"

Grid2::Grid2(QObject *parent)
    : Grid2Generated(parent)
{
}

Grid2::~Grid2()
{
    unloadQml(); // before the members of this class go, in case the QML uses them
}
