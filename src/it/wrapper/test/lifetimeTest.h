#pragma once

#include "recorder.h"

#include <QPointer>
#include <QRegularExpression>

class LifetimeTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aSignalFromOnCompletedArrives()
    {
        Recorder view;
        QVERIFY(view.loadQml());
        QVERIFY(view.loadQml());
        QCOMPARE(view.log, (QStringList { "started completed"_q, "loaded"_q }));
    }

    void aSignalDuringDestructionDoesNot()
    {
        QStringList log;
        {
            Recorder view(&log);
            QVERIFY(view.loadQml());
            log.clear();
        }
        QCOMPARE(log, QStringList());
    }

    void theWrapperMayDeleteItselfLaterInASlot()
    {
        QPointer<Recorder> view = new Recorder;
        view->onClick = [&] { view->deleteLater(); };
        QVERIFY(view->showQml());
        const QPointer<QObject> root = view->component();
        click(view->button());
        QTRY_VERIFY(!view && !root);
    }

    void theWrapperMayUnloadAndLoadInASlot()
    {
        Recorder view;
        view.onClick = [&] {
            view.unloadQml();
            view.loadQml();
        };
        QVERIFY(view.showQml());
        const QPointer<QObject> first = view.component();
        click(view.button());
        QTRY_VERIFY(!first);
        QVERIFY(view.isQmlLoaded());
    }

    void theEngineMayGoFirst()
    {
        Recorder view;
        auto engine = std::make_unique<QQmlEngine>();
        QVERIFY(view.loadQml(engine.get()) && view.showQml());
        engine.reset();
        QVERIFY(!view.isQmlLoaded() && !view.qmlContext() && !view.button());
        view.setBound(3);
        QVERIFY(view.loadQml());
        QCOMPARE(view.bound(), 3);
    }

    void aFileThatLacksAMemberFailsTheLoadAndNamesIt()
    {
        Recorder view;
        view.setQmlSource(QUrl("qrc:/Base.qml"_q));
        QVERIFY(!quietly([&] { return view.loadQml(); }));
        QCOMPARE(view.qmlErrors().first().description(),
                 "the QML has no property 'page', which the C++ was generated for"_q);
        QVERIFY(!view.isQmlLoaded());
    }

    void nothingCrashesAfterAFailedLoad()
    {
        Recorder view;
        view.setQmlSource(QUrl("qrc:/Absent.qml"_q));
        QVERIFY(!quietly([&] { return view.showQml(); }));
        QVERIFY(!view.qmlErrors().isEmpty());
        view.setCaption("x"_q);
        view.buttonRef().setEnabled(false);
        QCOMPARE(view.half(), 0.0);
        QCOMPARE(quietly([&] { return view.total(1, 1); }), 0.0);
        QVERIFY(!quietly([&] { return view.embedInButton(nullptr); }));
        QVERIFY(!view.component() && !view.qmlItem() && !view.qmlWindow() && !view.button());
    }

    void theCollectorLeavesWhatCppHandedOver()
    {
        QQmlEngine engine;
        Recorder view;
        QVERIFY(view.loadQml(&engine));
        const QList<QPointer<QObject>> objects { new QObject, new QObject, new QObject };
        for (QObject *object : objects)
            QQmlEngine::setObjectOwnership(object, QQmlEngine::JavaScriptOwnership);
        view.setHeld(objects[0]);
        view.forget(QVariant::fromValue(objects[1].data()));
        view.setAnything(QVariantList { QVariant::fromValue(objects[2].data()) });
        evaluate(view.component(), "String(held) + String(anything[0]); held = null; anything = null");
        engine.collectGarbage();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        for (const QPointer<QObject> &object : objects) {
            QVERIFY(object);
            delete object;
        }
    }

    void anObjectDeletedBeforeTheLoadIsNull()
    {
        Recorder view;
        auto object = std::make_unique<QObject>();
        view.setHeld(object.get());
        auto item = std::make_unique<QQuickItem>();
        view.setItems({ item.get() });
        object.reset();
        item.reset();
        QVERIFY(view.loadQml());
        QVERIFY(!view.items().value(0));
        QCOMPARE(view.held(), nullptr);
    }

private:
    template <typename Action>
    static auto quietly(Action action) -> decltype(action())
    {
        const QtMessageHandler handler =
                qInstallMessageHandler([](QtMsgType, const QMessageLogContext &, const QString &) {});
        const auto result = action();
        qInstallMessageHandler(handler);
        return result;
    }
};
