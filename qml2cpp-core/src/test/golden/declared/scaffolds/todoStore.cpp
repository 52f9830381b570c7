#include "todoStore.h"

TodoStore::TodoStore(QObject *parent)
    : TodoStoreGenerated(parent)
{
}

bool TodoStore::add(const QString &title, TodoStore::Priority priority)
{
    Q_UNUSED(title)
    Q_UNUSED(priority)
    return {};
}
