#include "outline.h"
#include "scene.h"
#include "unfolded.h"

class OutlineTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void headingsAreEditedAndMovedBetweenParents()
    {
        Outline outline;
        outline.add("aims"_q, outline.add("intro"_q));
        const QPersistentModelIndex tools = outline.add("tools"_q, outline.add("method"_q));
        outline.add("end"_q);
        QVERIFY(outline.showQml());
        QTRY_COMPARE(shown(outline.qmlItem()), "intro method end");

        outline.indent(1);
        QTRY_COMPARE(shown(outline.qmlItem()), "intro end");
        outline.enter(0);
        QTRY_COMPARE(shown(outline.qmlItem()), "aims method");
        outline.enter(1);
        QTRY_COMPARE(shown(outline.qmlItem()), "tools");
        QTest::mouseClick(outline.qmlWindow(), Qt::LeftButton, {}, { 10, 10 });
        QCOMPARE(outline.headings().at(tools).title, "TOOLS"_q);

        outline.leave();
        outline.headings().remove(0, 1, tools.parent().parent());
        QTRY_COMPARE(shown(outline.qmlItem()), "method");
    }

#if QT_VERSION >= QT_VERSION_CHECK(6, 3, 0)
    void aTreeViewShowsEveryLevel()
    {
        struct View : Unfolded
        {
            View()
            {
                m_unfoldedModel.append(UnfoldedModel::Row().withPart("leaf"_q),
                                       m_unfoldedModel.append(UnfoldedModel::Row().withPart("stem"_q)));
            }
        } view;
        QVERIFY(view.showQml());
        QTRY_COMPARE(shown(view.qmlItem()), "0stem");
        evaluate(view.component(), "expand(0)");
        QTRY_COMPARE(shown(view.qmlItem()), "0stem 1leaf");
    }
#endif
};

QTEST_MAIN(OutlineTest)
#include "main.moc"
