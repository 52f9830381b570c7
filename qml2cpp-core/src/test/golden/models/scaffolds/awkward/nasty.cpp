#include "awkward/nasty.h"

namespace awkward {

Nasty::Nasty(QObject *parent)
    : NastyGenerated(parent)
{
}

Nasty::~Nasty()
{
    unloadQml(); // before the members of this class go, in case the QML uses them
}

void Nasty::sent(int parent_, int qmlBridge_, QVariant mnastyModel, int _t1, int qint64_, int time_t_, int staticMetaObject_)
{
    Q_UNUSED(parent_)
    Q_UNUSED(qmlBridge_)
    Q_UNUSED(mnastyModel)
    Q_UNUSED(_t1)
    Q_UNUSED(qint64_)
    Q_UNUSED(time_t_)
    Q_UNUSED(staticMetaObject_)
}

void Nasty::qt_metacall_()
{
}

} // namespace awkward
