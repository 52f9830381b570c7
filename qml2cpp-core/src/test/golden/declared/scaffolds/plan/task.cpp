#include "plan/task.h"

#include "plan/chore.h"

namespace plan {

Task::Task(QObject *parent)
    : TaskGenerated(parent)
{
}

int Task::minutes() const
{
    return {};
}

QString Task::finish(const QString &note)
{
    Q_UNUSED(note)
    return {};
}

} // namespace plan
