// This file is yours: qml2cpp wrote it once, from plan/Chore.qml, and never touches it again.

#pragma once

#include "plan/choreGenerated.h"

namespace plan {

class Chore : public ChoreGenerated
{
    Q_OBJECT

public:
    explicit Chore(QObject *parent = nullptr);

    QString summary() const override;
    QList<plan::Task *> others() const override;
    QString finish(const QString &note) override;
    plan::Task *helper() override;
};

} // namespace plan
