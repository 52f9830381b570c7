#pragma once

#include "page.h"
#include "plan/planner.h"

/// Value types and flags, wherever a value can stand.
class ValuesTest : public QObject
{
    Q_OBJECT

    using Span = acme::plan::Span;
    using Task = acme::plan::Task;

    static acme::plan::Planner *plannerOf(const Page &page)
    {
        return static_cast<acme::plan::Planner *>(page.root.get());
    }

private Q_SLOTS:
    void aValueStartsWithItsDefaults()
    {
        const Page page("Planner { }");
        QCOMPARE(page("[slot.label, slot.span.to, slot.breaks.length, slot.size, slot.days, "
                      "slot.serial].join()"),
                 "free,5,0,1,17,7"_q);
        QCOMPARE(page("[spans.length, spans[1].from, spans[1].to].join()"), "2,2,10"_q);
        QVERIFY(plannerOf(page)->slot() == acme::plan::Slot());
        QVERIFY(plannerOf(page)->slot() != acme::plan::Slot().withSignals(1));
    }

    void qmlWritesAFieldOrAWholeValue()
    {
        const Page page("Planner { property int changes; onSlotChanged: ++changes }");
        QCOMPARE(page("slot.label = 'busy'; slot.label = 'busy'; changes"), "1"_q);
        page("slot = { span: { from: 3 }, breaks: [{ to: 4 }, spans[0]], size: Task.Small, days: "
             "Task.Tuesday | Task.Friday }");
        QVERIFY(plannerOf(page)->slot()
                == acme::plan::Slot()
                           .withSpan(Span().withFrom(3))
                           .withBreaks({ Span().withTo(4), Span().withFrom(1) })
                           .withSize(Task::Size::Small)
                           .withDays(Task::Day::Tuesday | Task::Day::Friday));
        page("spans = [{ from: 8 }]");
        QVERIFY(plannerOf(page)->spans() == QList<Span> { Span().withFrom(8) });
    }

    void aBindingGivesAValue()
    {
        const Page page("Planner { property int n: 1; slot: ({ label: 'no. ' + n }); spans: [{ to: n }] }");
        QCOMPARE(page("n = 2; slot.label + ' ' + spans[0].to"), "no. 2 2"_q);
    }

    void valuesAndFlagsAreArgumentsAndResults()
    {
        const Page page("Planner { }");
        QCOMPARE(page("[widen({ to: 1 }).to, widen(slot.span).to].join()"), "2,6"_q);
        QCOMPARE(page("[reversed(spans)[0].from, reversed([{ from: 4 }, {}])[1].from].join()"), "2,4"_q);
        QCOMPARE(page("without(Task.Monday | Task.Friday, Task.Monday) === Task.Friday"), "true"_q);
        QCOMPARE(page("days = Task.Monday | Task.Tuesday; days === 3"), "true"_q);
    }

    void aSignalGivesValuesAndFlags()
    {
        const Page page("Planner { property string seen; onMoved: function (span, days) { seen = span.to + ' "
                        "' + (days === 17) } }");
        Q_EMIT plannerOf(page)->moved(Span(), Task::Day::Monday | Task::Day::Friday);
        QCOMPARE(page("seen"), "10 true"_q);
    }

    void valuesAndFlagsAreRoles()
    {
        const Page page("Planner { }");
        page("diary.append({ span: { from: 6 }, days: Task.Monday | Task.Tuesday }); diary.append({ span: "
             "spans[0] })");
        QCOMPARE(page("[diary.get(0).span.from, diary.get(1).span.from, diary.get(0).days === 3].join()"),
                 "6,1,true"_q);
        QVERIFY(plannerOf(page)->diary()->at(0).days == (Task::Day::Monday | Task::Day::Tuesday));
    }

    void qtSixNamesAValueTypeInLowerCase()
    {
        const Page page("QtObject { property span own: ({ from: 2 }); function end(it: span): int { return "
                        "it.to } }");
        if (QT_VERSION_MAJOR >= 6)
            QCOMPARE(page("own.from + ' ' + end(own)"), "2 10"_q);
        else
            QVERIFY(!page.root);
        QVERIFY(!Page("QtObject { property Span own }").root);
    }
};
