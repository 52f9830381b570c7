#include "browser.h"
#include "scene.h"

class BrowserTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aLevelLoadsWhenItIsEntered()
    {
        struct View : Browser
        {
            using Browser::m_elements;
        } view;
        Elements &model = view.m_elements;
        model.open("<shop><books><novel/><atlas/></books><till/></shop>"_q);
        QVERIFY(view.showQml());
        QTRY_COMPARE(shown(view.qmlItem()), "shop+");
        const QModelIndex shop = model.index(0, 0);
        QCOMPARE(model.count(shop), 0);

        view.enter(0);
        QTRY_COMPARE(shown(view.qmlItem()), "books+ till");
        QCOMPARE(model.count(model.index(0, 0, shop)), 0);
        view.enter(0);
        QTRY_COMPARE(shown(view.qmlItem()), "novel atlas");
        QVERIFY(!model.setData(shop, "other"_q));
    }
};

QTEST_MAIN(BrowserTest)
#include "main.moc"
