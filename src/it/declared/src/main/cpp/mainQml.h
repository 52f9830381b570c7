#pragma once

#include "mainQmlGenerated.h"

#include <QQmlApplicationEngine>

namespace acme {

class TODO_EXPORT MainQml : public MainQmlGenerated
{
    Q_OBJECT

public:
    ~MainQml() override { unloadQml(); }

    Account account { QStringLiteral("ada") };
    parts::Counter *lastPicked = nullptr;

protected:
    Account *initialValueForUser() override { return &account; }
    TodoStore *initialValueForStore() override { return TodoStore::instance(sharedQmlEngine()); }
    void picked(parts::Counter *counter) override { lastPicked = counter; }
};

} // namespace acme
