#include "awkward/table.h"

namespace awkward {

Table::Table(QObject *parent)
    : TableGenerated(parent)
{
}

Table::~Table()
{
    unloadQml(); // before the members of this class go, in case the QML uses them
}

} // namespace awkward
