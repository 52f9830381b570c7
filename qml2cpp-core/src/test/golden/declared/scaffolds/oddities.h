// This file is yours: qml2cpp wrote it once, from Awkward.qml, and never touches it again.

#pragma once

#include "odditiesGenerated.h"

class Oddities : public OdditiesGenerated
{
    Q_OBJECT

public:
    explicit Oddities(QObject *parent = nullptr);

    QString find(const QUuid &id) override;
    QString describeValue(const QVariant &value, const QString &prefix) override;
    int register_(const QList<int> &numbers) override;
    parts::Counter *make() override;
};
