#include "plan/chore.h"

namespace plan {

Chore::Chore(QObject *parent)
    : ChoreGenerated(parent)
{
}

QString Chore::summary() const
{
    return {};
}

QList<plan::Task *> Chore::others() const
{
    return {};
}

QString Chore::finish(const QString &note)
{
    Q_UNUSED(note)
    return {};
}

plan::Task *Chore::helper()
{
    return nullptr;
}

} // namespace plan
