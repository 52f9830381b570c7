// This file is yours: qml2cpp wrote it once, from Todos.qml, and never touches it again.

#pragma once

#include "todosGenerated.h"

class Todos : public TodosGenerated
{
    Q_OBJECT

public:
    explicit Todos(QObject *parent = nullptr);

    void clearDone() override;
    bool remove_(int uid) override;
};
