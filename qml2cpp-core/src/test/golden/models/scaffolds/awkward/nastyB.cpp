#include "awkward/nastyB.h"

namespace awkward {

NastyB::NastyB(QObject *parent)
    : NastyBGenerated(parent)
{
}

void NastyB::connect_(int number)
{
    Q_UNUSED(number)
}

void NastyB::emit_()
{
}

void NastyB::event_(double x)
{
    Q_UNUSED(x)
}

void NastyB::export_(const QVariant &value, const QVariant &value2)
{
    Q_UNUSED(value)
    Q_UNUSED(value2)
}

void NastyB::f(const QVariant &value, QQuickItem *parent_)
{
    Q_UNUSED(value)
    Q_UNUSED(parent_)
}

void NastyB::setValue(int number)
{
    Q_UNUSED(number)
}

} // namespace awkward
