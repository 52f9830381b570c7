#include "parts/counter.h"

namespace parts {

Counter::Counter(QObject *parent)
    : CounterGenerated(parent)
{
}

int Counter::advance(int times)
{
    Q_UNUSED(times)
    return {};
}

QList<parts::Counter *> Counter::pick(const QList<parts::Counter *> &among)
{
    Q_UNUSED(among)
    return {};
}

} // namespace parts
