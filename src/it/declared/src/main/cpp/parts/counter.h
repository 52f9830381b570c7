#pragma once

#include "parts/counterGenerated.h"

namespace acme::parts {

class TODO_EXPORT Counter : public CounterGenerated
{
    Q_OBJECT

public:
    int advance(int times) override
    {
        setCount(count() + times * step() * (direction() == Direction::Up ? 1 : -1));
        Q_EMIT reached(count(), this);
        return count();
    }

    QList<Counter *> pick(const QList<Counter *> &among) override { return among.mid(1); }
};

} // namespace acme::parts
