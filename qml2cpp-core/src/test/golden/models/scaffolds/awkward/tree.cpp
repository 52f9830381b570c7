#include "awkward/tree.h"

namespace awkward {

Tree::Tree(QObject *parent)
    : TreeGenerated(parent)
{
}

Tree::~Tree()
{
    unloadQml(); // before the members of this class go, in case the QML uses them
}

} // namespace awkward
