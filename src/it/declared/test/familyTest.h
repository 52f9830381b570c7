#pragma once

#include "page.h"
#include "plan/planner.h"

#include <QRegularExpression>

/// Declared types that derive from one another, or from a class of Qt's.
class FamilyTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aTypeHasTheMembersAndTheEnumsOfItsBase()
    {
        const Page page("Chore { next: Chore { hours: 3 } }");
        QCOMPARE(page("[hours, days, room, next.minutes, Chore.Large, helper() === next].join()"),
                 "2,2,1,180,1,true"_q);
    }

    void aFunctionOfTheBaseReachesTheOverrideAndKeepsItsDefault()
    {
        const Page page("QtObject { property Task task: Chore { } }");
        QCOMPARE(page("task.finish() + ', ' + task.finish('late')"), "Ann: done, Ann: late"_q);
    }

    void aComputedPropertyFollowsInheritedAndComputedOnes()
    {
        const Page page("Chore { property string seen: summary; property int count: others.length }");
        QCOMPARE(page("seen + count"), "1200"_q);
        QCOMPARE(page("hours = 1; seen"), "60"_q);
        QCOMPARE(page("extra = '!'; seen"), "60!"_q);
        QCOMPARE(page("next = this; count"), "1"_q);
    }

    void qmlMayDeclareAVirtualPropertyAgain()
    {
        const Page page(QT_VERSION >= QT_VERSION_CHECK(6, 11, 0) ? "Chore { override property int hours: 9 }"
                                                                 : "Chore { property int hours: 9 }");
        QCOMPARE(page("hours"), "9"_q);
    }

    void aBaseOfQtsGivesItsMembers()
    {
        const Page page("Pulse { interval: 1; singleShot: true }");
        page("start()");
        QTRY_COMPARE(page("beats"), "1"_q);
    }

    void qmlCannotChangeAModelThatIsNotEditableOrItsView()
    {
        const Page page("Planner { }");
        acme::plan::Rota *rota = static_cast<acme::plan::Planner *>(page.root.get())->rota();
        rota->append(acme::plan::Rota::Row().withDays(acme::plan::Task::Day::Friday));
        rota->append({});
        for (const char *edit :
             { "rota.append({})", "rota.remove(0)", "rota.set(0, { days: 2 })", "rota.get(0).days = 2",
               "rota.setData(rota.index(0, 0), 2, 258)", "shown.clear()", "shown.insert(0, {})",
               "shown.setProperty(0, 'days', 2)" }) {
            QTest::ignoreMessage(QtWarningMsg, QRegularExpression("the model is not editable"_q));
            page(edit);
            QCOMPARE(page("[rota.count, shown.count, rota.get(0).days, shown.get(1).days].join()"),
                     "2,2,16,1"_q);
        }
        QCOMPARE(rota->flags(rota->index(0)) & (Qt::ItemIsEditable | Qt::ItemIsDragEnabled), Qt::NoItemFlags);
        QCOMPARE(page("rota.clear(); shown.count"), "1"_q); // a function that Rota declares
    }
};
