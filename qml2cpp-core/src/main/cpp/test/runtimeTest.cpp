// The parts of the runtime that need no generated code. The projects in src/it test the rest.

#include "base/qmlTransition.h"
#include "base/qmlValues.h"

#include <QJSEngine>
#include <QTest>

#include <algorithm>
#include <numeric>
#include <random>

using namespace qml2cpp;

class RuntimeTest : public QObject
{
    Q_OBJECT

public:
    enum class Mode { Idle, Busy = 5 };
    Q_ENUM(Mode)

private:
    QVariant fromScript(const char *script)
    {
        return plain(QVariant::fromValue(m_engine.evaluate(QString::fromUtf8(script))));
    }

    QJSEngine m_engine;

private Q_SLOTS:
    void theStepsOfATransitionLeadToTheNewRows()
    {
        std::mt19937 random(1);
        for (int round = 0; round < 300; ++round) {
            std::vector<int> before(random() % 12);
            std::iota(before.begin(), before.end(), 0);
            std::vector<int> after(16);
            std::iota(after.begin(), after.end(), 0);
            std::shuffle(after.begin(), after.end(), random);
            after.resize(random() % 12);
            std::vector<Run> runs;
            for (std::size_t i = 0; i < after.size(); ++i) {
                if (after[i] < int(before.size()))
                    addMatch(runs, after[i], int(i));
            }

            std::vector<int> rows = before;
            Transition transition(runs, int(before.size()), int(after.size()));
            const auto at = [&](int position) {
                const Transition::Location location = transition.locate(position);
                return (location.isNew ? after : before)[std::size_t(location.row)];
            };
            for (Transition::Step step {}; transition.peek(step);) {
                transition.takeStep();
                const auto first = rows.begin() + step.first;
                if (step.kind == Transition::Step::Remove) {
                    rows.erase(first, first + step.count);
                } else if (step.kind == Transition::Step::Insert) {
                    for (int i = step.first; i < step.first + step.count; ++i)
                        rows.insert(rows.begin() + i, at(i));
                } else if (step.before < step.first) {
                    std::rotate(rows.begin() + step.before, first, first + step.count);
                } else {
                    std::rotate(first, first + step.count, rows.begin() + step.before);
                }
                QCOMPARE(transition.count(), int(rows.size()));
                for (int i = 0; i < transition.count(); ++i)
                    QCOMPARE(at(i), rows[std::size_t(i)]);
            }
            QVERIFY(rows == after);
        }
    }

    void aFunctionStaysCallableAtAnyDepth()
    {
        const QVariantList outer = fromScript("[1, { inner: [n => n + 1] }]").toList();
        const QVariant function = outer.at(1).toMap().value(QStringLiteral("inner")).toList().at(0);
        QCOMPARE(function.value<QJSValue>().call({ 2 }).toInt(), 3);
    }

    void aValueThatHoldsItselfEnds()
    {
        const QVariantMap map = fromScript("var a = { n: 1 }; a.self = a; a").toMap();
        QCOMPARE(map.value(QStringLiteral("n")).toInt(), 1);
    }

    void aScriptSeesAnEnumAsItsNumber()
    {
        const QVariant list = QVariantList { QVariant::fromValue(Mode::Busy), toQml(Mode::Busy) };
        QJSValue isFive = m_engine.evaluate(QStringLiteral("list => list[0] === 5 && list[1] === 5"));
        QVERIFY(isFive.call({ m_engine.toScriptValue(toQml(list)) }).toBool());
        QCOMPARE(fromQml<Mode>(toQml(Mode::Busy)), Mode::Busy);
    }
};

QTEST_GUILESS_MAIN(RuntimeTest)
#include "runtimeTest.moc"
