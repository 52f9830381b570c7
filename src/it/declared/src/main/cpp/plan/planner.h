#pragma once

#include "plan/plannerGenerated.h"

namespace acme::plan {

class TODO_EXPORT Planner : public PlannerGenerated
{
    Q_OBJECT

public:
    using PlannerGenerated::PlannerGenerated;

    Span widen(const Span &span) override { return span.withTo(span.to + 1); }
    QList<Span> reversed(const QList<Span> &spans) override { return { spans.rbegin(), spans.rend() }; }
    Task::Days without(Task::Days days, Task::Day day) override { return days & ~Task::Days(day); }

    // The tests settle these.
    QFuture<double> measure() override { return measured; }
    QFuture<void> save() override { return saved.future(); }
    QFuture<Task::Size> estimate() override { return estimated.future(); }
    QFuture<QList<Span>> gaps() override { return gapsFound.future(); }
    QFuture<Chore *> find() override { return found.future(); }

    QFuture<double> measured;
    qml2cpp::Promise<void> saved;
    qml2cpp::Promise<Task::Size> estimated;
    qml2cpp::Promise<QList<Span>> gapsFound;
    qml2cpp::Promise<Chore *> found;
};

} // namespace acme::plan
