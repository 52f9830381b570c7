#pragma once

#include "folders.h"
#include "oddities.h"
#include "page.h"
#include "todoStore.h"

#include <QSignalSpy>

class MembersTest : public QObject
{
    Q_OBJECT

    using Counter = acme::parts::Counter;

private Q_SLOTS:
    void aPropertyIsStoredAndGoesThroughItsSetter()
    {
        Page page("QtObject { property string seen: TodoStore.filter + TodoStore.remaining }");
        QCOMPARE(page("seen"), "2"_q);
        QCOMPARE(page("TodoStore.filter = ' milk '; seen"), "milk2"_q);
        acme::TodoStore::instance(&page.engine)->setRemaining(7);
        QCOMPARE(page("seen"), "milk7"_q);
        QCOMPARE(page("try { TodoStore.remaining = 1 } catch (refused) { }; seen"), "milk7"_q);
    }

    void enumsCrossInCallsSignalsPropertiesAndRoles()
    {
        Page page("Item { property string log; Counter { id: counter }\n"
                  "Repeater { model: TodoStore.todos; Item { Component.onCompleted: log += priority === "
                  "TodoStore.High } }\n"
                  "Connections { target: TodoStore; function onAdded(title, priority) { log += priority === "
                  "1 } } }");
        QCOMPARE(page("TodoStore.add('Milk', TodoStore.Priority.High) + log"), "truetruetrue"_q);
        acme::Todos *todos = acme::TodoStore::instance(&page.engine)->todos();
        QCOMPARE(todos->at(0).priority, acme::TodoStore::Priority::High);
        page("TodoStore.todos.setProperty(0, 'priority', TodoStore.Low)");
        QCOMPARE(todos->at(0).priority, acme::TodoStore::Priority::Low);
        QCOMPARE(page("counter.direction = Counter.Down; counter.advance() + ' ' + counter.direction"),
                 "-1 5"_q);
    }

    void aDeclaredFunctionWinsOverTheModelsOwn()
    {
        Page page(
                "QtObject { property Todos todos: TodoStore.todos; property Folders folders: Folders { } }");
        page("todos.append([{ uid: 7 }, { uid: 8, done: true }, { uid: 9 }])");
        QCOMPARE(page("[todos.remove(0), todos.remove(7), todos.count, todos.get(0).title].join()"),
                 "false,true,2,Untitled"_q);
        QCOMPARE(page("todos.clearDone(); todos.get(0).uid"), "9"_q);
        QCOMPARE(page("folders.sort('name'); folders.objectName"), "name"_q);
    }

    void aTreeHasItsOwnEnumInItsRows()
    {
        acme::Folders folders;
        const QModelIndex top = folders.append({});
        const QModelIndex inner =
                folders.append(acme::Folders::Row().withState(acme::Folders::State::Closed), top);
        QCOMPARE(inner.parent(), top);
        QCOMPARE(folders.at(top).state, acme::Folders::State::Open);
        QCOMPARE(inner.data(folders.roleNames().key("state")).toInt(), 0);
    }

    void aPointerIsNullOnceItsObjectIsGone()
    {
        Page page("QtObject { property string seen: TodoStore.current ? 'step ' + TodoStore.current.step : "
                  "'none' }");
        acme::TodoStore *store = acme::TodoStore::instance(&page.engine);
        auto first = std::make_unique<Counter>();
        auto second = std::make_unique<Counter>();
        store->setCurrent(first.get());
        store->setCurrent(second.get());
        first.reset();
        QCOMPARE(page("seen"), "step 1"_q);
        second.reset();
        QCOMPARE(store->current(), nullptr);
        QCOMPARE(page("seen"), "none"_q);
    }

    void qmlCreatesATypeWithItsChildren()
    {
        Page page("Counter { property string log; property int size: followers.length; step: 3\n"
                  "onReached: function (total, by) { log = total + ' ' + by.step }\n"
                  "Counter { id: one; step: 10 }\n Counter { id: two; step: 20 } }");
        auto *counter = qobject_cast<Counter *>(page.root.get());
        QVERIFY2(counter, qPrintable(page.errors));
        QCOMPARE(page("advance(); advance(2); log"), "9 3"_q);
        QCOMPARE(page("pick([one, two]).map(each => each.step).join()"), "20"_q);
        QCOMPARE(page("size"), "2"_q);
        delete counter->followers().first();
        QCOMPARE(page("size + ' ' + followers[0].step"), "1 20"_q);
        QVERIFY(Page("Account { }").errors.contains("Only C++ creates"_q));
    }

    void literalsAreTheFirstValues()
    {
        const acme::Oddities odd;
        QCOMPARE(odd.ratio(), -0.5);
        QCOMPARE(odd.text(), "a \"b\" ?\?/ \\ \xC3\xA9\n"_q);
        QCOMPARE(odd.home(), QUrl("https://example.org/a b"_q));
        QCOMPARE(odd.tint(), QColor(70, 130, 180));
        QCOMPARE(odd.origin(), QPointF(1, -2));
        QCOMPARE(odd.level(), 1);
        QCOMPARE(odd.own()->step(), 5);
        QCOMPARE(odd.own()->direction(), Counter::Direction::Down);
        QCOMPARE(odd.own()->parent(), &odd);
        QCOMPARE(Page("Awkward { }")("JSON.stringify([sizes[1], any.list[1], any.list[2], any.size.width])"),
                 "[2,\"two\",null,3]"_q);
    }

    void renamedMembersKeepTheirNamesInQml()
    {
        Page page("Awkward { property string log; onDone: function (value) { log += value }\n "
                  "onTitleChanged: log += title }");
        auto *odd = qobject_cast<acme::Oddities *>(page.root.get());
        const QSignalSpy changes(odd, &acme::Oddities::captionChanged);
        page("title = 'a'; signals = true");
        Q_EMIT odd->finished(3);
        QCOMPARE(page("log"), "a3"_q);
        QCOMPARE(odd->caption(), "a"_q);
        QCOMPARE(changes.size(), 1);
        QVERIFY(odd->signals_());
        QCOMPARE(page("register([1, 2, 3]) + ' ' + typeof onlyInTheMock"), "6 undefined"_q);
    }

    void valuesArriveAsTheirCppTypes()
    {
        Page page("Awkward { }");
        QCOMPARE(page("describe([1]) + describe({ a: 1 }, ', ')"), "is QVariantList, QVariantMap"_q);
        QCOMPARE(page("find('{00000000-0000-0000-0000-00000000002a}')"),
                 "0000000000000000000000000000002a"_q);
        page("any = [1]; make(); gc()");
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        QCOMPARE(qobject_cast<acme::Oddities *>(page.root.get())->any().userType(),
                 int(QMetaType::QVariantList));
        QCOMPARE(page("make().advance()"), "1"_q);
    }
};
