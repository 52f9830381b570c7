// This file is yours: qml2cpp wrote it once, from plan/Task.qml, and never touches it again.

#pragma once

#include "plan/taskGenerated.h"

namespace plan {

class Task : public TaskGenerated
{
    Q_OBJECT

public:
    explicit Task(QObject *parent = nullptr);

    int minutes() const override;
    QString finish(const QString &note) override;
};

} // namespace plan
