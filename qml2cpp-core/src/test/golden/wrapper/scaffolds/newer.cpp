#include "newer.h"

Newer::Newer(QObject *parent)
    : NewerGenerated(parent)
{
}

Newer::~Newer()
{
    unloadQml(); // before the members of this class go, in case the QML uses them
}

void Newer::listed(QList<int> values, QList<QQuickItem *> items)
{
    Q_UNUSED(values)
    Q_UNUSED(items)
}
