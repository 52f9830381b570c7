#pragma once

#include "odditiesGenerated.h"

#include <numeric>

namespace acme {

class TODO_EXPORT Oddities : public OdditiesGenerated
{
    Q_OBJECT

public:
    QString find(const QUuid &id) override { return id.toString(QUuid::Id128); }
    QString describeValue(const QVariant &value, const QString &prefix) override
    {
        return prefix + QString::fromLatin1(value.typeName());
    }
    int register_(const QList<int> &numbers) override
    {
        return std::accumulate(numbers.begin(), numbers.end(), 0);
    }
    parts::Counter *make() override { return &made; }

    parts::Counter made;
};

} // namespace acme
