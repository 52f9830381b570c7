#pragma once

#include "todoStoreGenerated.h"

namespace acme {

class TODO_EXPORT TodoStore : public TodoStoreGenerated
{
    Q_OBJECT

public:
    bool add(const QString &title, Priority priority) override
    {
        todos()->append(Todos::Row().withUid(todos()->count() + 1).withTitle(title).withPriority(priority));
        setRemaining(todos()->count());
        Q_EMIT added(title, priority);
        return true;
    }

    void setFilter(const QString &value) override { TodoStoreGenerated::setFilter(value.trimmed()); }
};

} // namespace acme
