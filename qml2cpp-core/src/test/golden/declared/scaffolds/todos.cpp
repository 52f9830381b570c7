#include "todos.h"

Todos::Todos(QObject *parent)
    : TodosGenerated(parent)
{
}

void Todos::clearDone()
{
}

bool Todos::remove_(int uid)
{
    Q_UNUSED(uid)
    return {};
}
