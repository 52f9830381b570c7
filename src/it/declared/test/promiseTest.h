#pragma once

#include "page.h"
#include "plan/planner.h"

#include <QException>

#include <thread>

/// Asynchronous functions. AddressSanitizer tells whether anything crashes or leaks.
class PromiseTest : public QObject
{
    Q_OBJECT

    /// A page with a planner, which records how the promise of a call is settled.
    struct Caller : Page
    {
        Caller()
            : Page(R"(QtObject {
            property Planner planner
            property string outcome
            function watch(promise, show = String) {
                promise.then(result => { outcome += show(result) }, error => { outcome += error.message })
            }
        })")
        {
            root->setProperty("planner", QVariant::fromValue(planner.get()));
        }

        void measure(const QFuture<double> &future) const
        {
            planner->measured = future;
            (*this)("watch(planner.measure())");
        }

        QString outcome() const { return root->property("outcome").toString(); }

        std::unique_ptr<acme::plan::Planner> planner = std::make_unique<acme::plan::Planner>();
    };

private Q_SLOTS:
    void aResultFromAnotherThreadArrivesOnTheEnginesThread()
    {
        Caller caller;
        const qml2cpp::Promise<double> promise;
        caller.measure(promise.future());
        caller.engine.collectGarbage();
        std::thread([promise] { promise.resolve(1.5); }).join();
        QCOMPARE(caller.outcome(), QString());
        QTRY_COMPARE(caller.outcome(), "1.5"_q);
    }

    void aFutureThatHasFinishedAlreadySettlesItOnce()
    {
        const Caller caller;
        const qml2cpp::Promise<double> promise;
        promise.resolve(2);
        promise.reject("too late"_q);
        caller.measure(promise.future());
        QTRY_COMPARE(caller.outcome(), "2"_q);
    }

    void eachKindOfResultArrives()
    {
        Caller caller;
        acme::plan::Chore chore;
        caller("watch(planner.save()); watch(planner.estimate(), size => size === Task.Large);"
               "watch(planner.gaps(), spans => spans[1].to); watch(planner.find(), task => task.minutes)");
        caller.planner->saved.resolve();
        caller.planner->estimated.resolve(acme::plan::Task::Size::Large);
        caller.planner->gapsFound.resolve(QList<acme::plan::Span> { {}, acme::plan::Span().withTo(3) });
        caller.planner->found.resolve(&chore);
        QTRY_COMPARE(caller.outcome(), "undefinedtrue3120"_q);
        caller.engine.collectGarbage(); // which must leave the chore alone
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }

    void aFailureRejectsItWithItsMessage()
    {
        const Caller caller;
        const qml2cpp::Promise<double> promise;
        caller.measure(promise.future());
        std::thread([promise] { promise.reject("no disk"_q); }).join();
        QTRY_COMPARE(caller.outcome(), "no disk"_q);
    }

    void anExceptionRejectsItWithItsMessage()
    {
#ifndef QT_NO_EXCEPTIONS // moc does not see this macro, so the slot must be there either way
        struct NoDisk : QException
        {
            void raise() const override { throw *this; }
            NoDisk *clone() const override { return new NoDisk(*this); }
            const char *what() const noexcept override { return "no disk"; }
        };
        const Caller caller;
        QFutureInterface<double> work(QFutureInterfaceBase::Running);
        caller.measure(work.future());
        work.reportException(NoDisk());
        work.reportFinished();
        QTRY_COMPARE(caller.outcome(), "no disk"_q);
#endif
    }

    void cancellingRejectsItEvenIfTheWorkNeverEnds()
    {
        const Caller caller;
        const qml2cpp::Promise<double> promise;
        caller.measure(promise.future());
        promise.future().cancel();
        QVERIFY(promise.isCanceled());
        QTRY_COMPARE(caller.outcome(), "the call was cancelled"_q);
    }

    void aPromiseThatIsDroppedRejectsIt()
    {
        const Caller caller;
        caller.measure(qml2cpp::Promise<double>().future());
        caller.measure({});
        QTRY_COMPARE(caller.outcome(), "the call was cancelled"_q.repeated(2));
    }

    void aFutureThatEndsWithoutAResultRejectsIt()
    {
        const Caller caller;
        QFutureInterface<double> work(QFutureInterfaceBase::Running);
        caller.measure(work.future());
        work.reportFinished();
        QTRY_COMPARE(caller.outcome(), "the call gave no result"_q);
    }

    void theObjectMayGoFirst()
    {
        Caller caller;
        const qml2cpp::Promise<double> promise;
        caller.measure(promise.future());
        caller.planner.reset();
        QTRY_COMPARE(caller.outcome(), "the object was deleted"_q);
        QVERIFY(!promise.isCanceled());
        promise.resolve(1);
        QCoreApplication::processEvents();
        QCOMPARE(caller.outcome(), "the object was deleted"_q);
    }

    void theEngineMayGoBeforeDuringOrAfterTheWork()
    {
        for (int round = 0; round < 30; ++round) {
            auto caller = std::make_unique<Caller>();
            const qml2cpp::Promise<double> promise;
            caller->measure(promise.future());
            const auto planner = round % 2 == 0 ? std::move(caller->planner) : nullptr;
            std::thread work([promise] { promise.resolve(1); });
            for (int turn = 0; turn < round % 3; ++turn)
                QCoreApplication::processEvents();
            caller.reset();
            work.join();
            QCoreApplication::processEvents();
            QCOMPARE(promise.future().result(), 1.0);
        }
    }

    void manyCallsLeaveNothingInTheEngine()
    {
        Caller caller;
        const auto before = caller.engine.children().size();
        for (int call = 0; call < 300; ++call) {
            const qml2cpp::Promise<double> promise;
            caller.measure(promise.future());
            if (call % 50 == 0)
                caller.engine.collectGarbage();
            promise.resolve(1);
        }
        QTRY_COMPARE(caller.outcome(), "1"_q.repeated(300));
        QTRY_COMPARE(caller.engine.children().size(), before);
    }
};
