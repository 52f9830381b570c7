#pragma once

#include "legacy.h"
#include "scene.h"
#include "shopGenerated.h"

#include <QLoggingCategory>

class BackendTest : public QObject
{
    Q_OBJECT

    struct Till : ShopGenerated
    {
        using ShopGenerated::m_shopStore;
        explicit Till(Session *shared) : session(shared) { }
        Session *initialValueForSession() override { return session; }
        Session *session;
    };

private Q_SLOTS:
    void qmlReadsWritesAndCalls()
    {
        Session session;
        Till shop(&session);
        shop.m_shopStore.setFooter("thanks"_q);
        QVERIFY(shop.showQml());
        shop.buy();
        QCOMPARE(shop.m_shopStore.quantity(), 3);
        QCOMPARE(shop.m_shopStore.calls, (QStringList { "save cart 2"_q, "save short 0"_q, "delete 4"_q }));
        QCOMPARE(shop.log(), "yes"_q);
        QCOMPARE(shop.m_shopStore.lastOrder.userType(), int(QMetaType::QVariantMap));
        QCOMPARE(shown(shop.qmlItem()), "nobody thanks");
        session.setLocked(true);
        QCOMPARE(shown(shop.qmlItem()), "nobody");
    }

    void signalsReachHandlersAndConnectedFunctions()
    {
        Session session;
        Till shop(&session);
        QVERIFY(shop.loadQml());
        Q_EMIT shop.m_shopStore.saved("here"_q);
        Q_EMIT shop.m_shopStore.paid(2.5);
        shop.m_shopStore.setTotal(9.5);
        shop.m_shopStore.setTotal(9.5);
        QCOMPARE(shop.log(), " saved here paid 2.5 total"_q);
        QCOMPARE(shop.price(), 9.5);
    }

    void aHandlerWithoutAFunctionGetsItsParametersByName()
    {
        struct Line : Legacy
        {
            using Legacy::m_legacyLine;
        } view;
        QLoggingCategory::setFilterRules("qt.qml.*.warning=false"_q); // Qt deprecates the style
        const QtMessageHandler handler =
                qInstallMessageHandler([](QtMsgType, const QMessageLogContext &, const QString &) {});
        view.loadQml();
        Q_EMIT view.m_legacyLine.failed(404);
        qInstallMessageHandler(handler);
        QLoggingCategory::setFilterRules({});
        QCOMPARE(view.lastCode(), 404);
    }

    void theBackendOutlivesTheQml()
    {
        Session session;
        Till shop(&session);
        QVERIFY(shop.loadQml());
        shop.unloadQml();
        QCOMPARE(shop.m_shopStore.calls, QStringList { "save bye 0"_q });
    }

    void theCollectorLeavesAResult()
    {
        QQmlEngine engine;
        Session session;
        Till shop(&session);
        const QPointer<QObject> product = shop.m_shopStore.product = new QObject;
        QVERIFY(shop.loadQml(&engine));
        shop.borrow();
        engine.collectGarbage();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        QVERIFY(product);
        delete product;
    }
};
