#pragma once

#include "todoStoreGenerated.h"

class TodoStore : public TodoStoreGenerated
{
    Q_OBJECT

public:
    bool add(const QString &title, Priority priority) override
    {
        todos()->insert(priority == Priority::High ? 0 : todos()->count(),
                        Todos::Row().withUid(++m_lastUid).withTitle(title));
        setRemaining(todos()->count());
        Q_EMIT saved(QStringLiteral("todo.txt"));
        return true;
    }

private:
    int m_lastUid = 0;
};
