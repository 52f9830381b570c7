#include "plan/planner.h"

namespace plan {

Planner::Planner(QObject *parent)
    : PlannerGenerated(parent)
{
}

plan::Span Planner::widen(const plan::Span &span)
{
    Q_UNUSED(span)
    return {};
}

QList<plan::Span> Planner::reversed(const QList<plan::Span> &spans)
{
    Q_UNUSED(spans)
    return {};
}

plan::Task::Days Planner::without(plan::Task::Days days, plan::Task::Day day)
{
    Q_UNUSED(days)
    Q_UNUSED(day)
    return {};
}

QFuture<double> Planner::measure()
{
    return {};
}

QFuture<void> Planner::save()
{
    return {};
}

QFuture<plan::Task::Size> Planner::estimate()
{
    return {};
}

QFuture<QList<plan::Span>> Planner::gaps()
{
    return {};
}

QFuture<plan::Chore *> Planner::find()
{
    return {};
}

} // namespace plan
