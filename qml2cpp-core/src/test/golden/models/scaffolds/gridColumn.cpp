#include "gridColumn.h"

GridColumn::GridColumn(QObject *parent)
    : GridColumnGenerated(parent)
{
}

GridColumn::~GridColumn()
{
    unloadQml(); // before the members of this class go, in case the QML uses them
}
