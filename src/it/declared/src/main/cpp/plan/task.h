#pragma once

#include "plan/taskGenerated.h"

namespace acme::plan {

class TODO_EXPORT Task : public TaskGenerated
{
    Q_OBJECT

public:
    explicit Task(const QString &owner, QObject *parent = nullptr) : TaskGenerated(parent), m_owner(owner) { }

    int minutes() const override { return hours() * 60; }
    QString finish(const QString &note) override = 0;

protected:
    const QString m_owner;
};

} // namespace acme::plan
