#include "oddities.h"

Oddities::Oddities(QObject *parent)
    : OdditiesGenerated(parent)
{
}

QString Oddities::find(const QUuid &id)
{
    Q_UNUSED(id)
    return {};
}

QString Oddities::describeValue(const QVariant &value, const QString &prefix)
{
    Q_UNUSED(value)
    Q_UNUSED(prefix)
    return {};
}

int Oddities::register_(const QList<int> &numbers)
{
    Q_UNUSED(numbers)
    return {};
}

parts::Counter *Oddities::make()
{
    return nullptr;
}
