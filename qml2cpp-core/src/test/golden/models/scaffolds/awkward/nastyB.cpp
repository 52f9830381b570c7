#include "awkward/nastyB.h"

namespace awkward {

NastyB::NastyB(QObject *parent)
    : NastyBGenerated(parent)
{
}

void NastyB::connect_(int argument1)
{
    Q_UNUSED(argument1)
}

void NastyB::emit_()
{
}

void NastyB::event_(double x)
{
    Q_UNUSED(x)
}

void NastyB::export_(const QVariant &value, const QVariant &argument2)
{
    Q_UNUSED(value)
    Q_UNUSED(argument2)
}

void NastyB::f(const QVariant &value, QQuickItem *parent_)
{
    Q_UNUSED(value)
    Q_UNUSED(parent_)
}

void NastyB::setValue(int argument1)
{
    Q_UNUSED(argument1)
}

} // namespace awkward
