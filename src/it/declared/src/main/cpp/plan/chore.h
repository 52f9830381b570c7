#pragma once

#include "plan/choreGenerated.h"

namespace acme::plan {

class TODO_EXPORT Chore : public ChoreGenerated
{
    Q_OBJECT

public:
    explicit Chore(QObject *parent = nullptr) : ChoreGenerated(QStringLiteral("Ann"), parent) { }

    QString summary() const override { return QString::number(minutes()) + extra().toString(); }
    QList<Task *> others() const override { return next() ? QList<Task *> { next() } : QList<Task *> {}; }
    QString finish(const QString &note) override { return m_owner + QStringLiteral(": ") + note; }
    Task *helper() override { return next(); }
};

} // namespace acme::plan
