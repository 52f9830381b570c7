#pragma once

#include "mainQml.h"
#include "page.h"
#include "panel.h"
#include "style/theme.h"

#include <QQuickView>
#include <QRegularExpression>

class WrapperTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aWrapperHasTheDeclaredTypes()
    {
        acme::MainQml main;
        QVERIFY(main.showQml());
        QVERIFY(main.add("Milk"_q));
        QCOMPARE(main.store(), acme::TodoStore::instance());
        QCOMPARE(main.log(), "Milk1"_q);
        QTRY_COMPARE(shown(main.qmlItem()), "ADA 1 Milk!");
        main.pick();
        QCOMPARE(main.lastPicked, main.clicks());
        QCOMPARE(main.clicks()->step(), 2);
    }

    void theWrapperOfASingletonDrivesTheOneThatQmlSees()
    {
        acme::MainQml main;
        acme::style::Theme theme;
        QVERIFY(main.loadQml() && theme.loadQml());
        theme.setGap(9);
        QCOMPARE(main.gap(), 9);
    }

    void anAttachedObjectIsDrivenAndNotOwned()
    {
        QQuickView view;
        view.setInitialProperties({ { "page"_q, 7 } });
        view.setSource(QUrl("qrc:/qt/qml/Acme/Todo/Panel.qml"_q));
        const QPointer<QQuickItem> root = view.rootObject();
        {
            acme::Panel panel;
            panel.setTitle("early"_q);
            QVERIFY(panel.attachQml(view.rootObject()) && panel.attachQml(view.rootObject()));
            panel.close();
            QCOMPARE(panel.code, 7);
            QCOMPARE(panel.attachments, 1);
            QCOMPARE(panel.qmlWindow(), &view);
            QCOMPARE(panel.qmlContext(), qmlContext(root));
            QTest::ignoreMessage(QtWarningMsg, QRegularExpression("cannot be reloaded"_q));
            QVERIFY(!panel.reloadQml());
        }
        QCOMPARE(evaluate(root, "close(); title").toString(), "early"_q);
    }

    void anAttachedObjectMayGoFirst()
    {
        acme::Panel panel;
        {
            Page page("Panel { page: 3 }");
            QVERIFY(panel.attachQml(page.root.get()));
        }
        QVERIFY(!panel.isQmlLoaded());
        QVERIFY(panel.loadQml());
        QCOMPARE(panel.page(), 1);
    }

    void anotherObjectIsRefused()
    {
        Page page("Item { property int page; property string title; function close() { } }");
        acme::Panel panel;
        QTest::ignoreMessage(QtWarningMsg, QRegularExpression("the QML has no signal 'closed'"_q));
        QVERIFY(!panel.attachQml(page.root.get()));
        QTest::ignoreMessage(QtWarningMsg, QRegularExpression("needs an object"_q));
        QVERIFY(!panel.attachQml(nullptr));
        QCOMPARE(panel.component(), nullptr);
        QCOMPARE(page("page"), "0"_q);
    }
};
