#pragma once

#include "scene.h"
#include "script.h"

#include <QRegularExpression>

class ScriptTest : public QObject
{
    Q_OBJECT

    struct View : Script
    {
        using Script::m_scriptModel;
    };

private Q_SLOTS:
    void theSameScriptGivesTheSameRowsAsOnAListModel()
    {
        Script view;
        QVERIFY(view.loadQml());
        for (int seed = 1; seed <= 4; ++seed) {
            const QString expected = view.onListModel(seed);
            QVERIFY(expected.size() > 5000);
            QCOMPARE(view.onGenerated(seed), expected);
        }
    }

    void aCallOutOfRangeWarnsOnceAndChangesNothing()
    {
        View view;
        view.m_scriptModel.append(ScriptModel::Row().withName("only"_q));
        QVERIFY(view.loadQml());
        const QList<ScriptModel::Row> before = view.m_scriptModel.rows();
        for (const char *call :
             { "c_items.remove(1)", "c_items.remove(0, 2)", "c_items.insert(2, {})", "c_items.set(-1, {})",
               "c_items.move(0, 1, 1)", "c_items.setProperty(1, 'name', 'x')" }) {
            QTest::ignoreMessage(QtWarningMsg, QRegularExpression("out of range"_q));
            evaluate(view.component(), call);
        }
        QCOMPARE(view.m_scriptModel.rows(), before);
    }

    void aRowThatIsNoNumberIsRefused()
    {
        View view;
        view.m_scriptModel.append(ScriptModel::Row().withName("only"_q));
        QVERIFY(view.loadQml());
        const QList<ScriptModel::Row> before = view.m_scriptModel.rows();
        for (const char *call :
             { "c_items.remove('bob')", "c_items.remove(undefined)", "c_items.remove(null)",
               "c_items.remove({})", "c_items.remove(NaN)", "c_items.remove(0, 'all')",
               "c_items.insert('top', {})", "c_items.set('only', { name: 'x' })", "c_items.move('only', 0)",
               "c_items.setProperty('only', 'name', 'x')", "c_items.get('only')" }) {
            QTest::ignoreMessage(QtWarningMsg, QRegularExpression("is not a row number"_q));
            evaluate(view.component(), call);
        }
        QCOMPARE(view.m_scriptModel.rows(), before);
        evaluate(view.component(), "for (const row in [0]) c_items.remove(row)");
        QCOMPARE(view.m_scriptModel.count(), 0);
    }

    void aRowFromGetCanBeAppendedElsewhere()
    {
        View view;
        QVERIFY(view.loadQml());
        evaluate(view.component(),
                 "reference.append({ name: 'a', size: 1 }); c_items.append(reference.get(0)); "
                 "c_items.append(c_items.get(0))");
        QCOMPARE(view.m_scriptModel.at(1), ScriptModel::Row().withName("a"_q).withSize(1));
    }
};
