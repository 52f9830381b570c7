// This file is yours: qml2cpp wrote it once, from TodoStore.qml, and never touches it again.

#pragma once

#include "todoStoreGenerated.h"

class TodoStore : public TodoStoreGenerated
{
    Q_OBJECT

public:
    explicit TodoStore(QObject *parent = nullptr);

    bool add(const QString &title, TodoStore::Priority priority) override;
};
