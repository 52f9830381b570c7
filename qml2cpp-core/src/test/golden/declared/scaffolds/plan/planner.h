// This file is yours: qml2cpp wrote it once, from plan/Planner.qml, and never touches it again.

#pragma once

#include "plan/plannerGenerated.h"
#include "plan/task.h"

namespace plan {

class Planner : public PlannerGenerated
{
    Q_OBJECT

public:
    explicit Planner(QObject *parent = nullptr);

    plan::Span widen(const plan::Span &span) override;
    QList<plan::Span> reversed(const QList<plan::Span> &spans) override;
    plan::Task::Days without(plan::Task::Days days, plan::Task::Day day) override;
    QFuture<double> measure() override;
    QFuture<void> save() override;
    QFuture<plan::Task::Size> estimate() override;
    QFuture<QList<plan::Span>> gaps() override;
    QFuture<plan::Chore *> find() override;
};

} // namespace plan
