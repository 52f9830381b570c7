#pragma once

#include "scene.h"
#include "shell.h"
#include "slow.h"

#include <QQmlApplicationEngine>
#include <QQuickImageProvider>
#include <QSignalSpy>
#include <QTimer>

class EngineTest : public QObject
{
    Q_OBJECT

    struct Squares : QQuickImageProvider
    {
        Squares() : QQuickImageProvider(Image) { }
        QImage requestImage(const QString &id, QSize *size, const QSize &) override
        {
            *size = QSize(id.toInt(), id.toInt());
            return QImage(*size, QImage::Format_RGB32);
        }
    };

    static void addEngines()
    {
        QTest::addColumn<bool>("own");
        QTest::newRow("the shared engine") << false;
        QTest::newRow("a QQmlApplicationEngine of one's own") << true;
    }

    static std::unique_ptr<QQmlApplicationEngine> chosenEngine()
    {
        QFETCH(bool, own);
        return own ? std::make_unique<QQmlApplicationEngine>() : nullptr;
    }

private Q_SLOTS:
    void theSharedEngineTakesAnImageProvider()
    {
        Shell::sharedQmlEngine()->addImageProvider("squares"_q, new Squares);
        Shell shell;
        QVERIFY(shell.loadQml());
        shell.pictureRef().setSource(QUrl("image://squares/7"_q));
        QCOMPARE(shell.pictureRef().implicitWidth(), 7.0);
    }

    void selectorsAndTranslationsApply_data() { addEngines(); }
    void selectorsAndTranslationsApply()
    {
        const auto engine = chosenEngine();
        Shell shell;
        QVERIFY(shell.loadQml(engine.get()));
        QCOMPARE(shell.which(), "linux"_q);
        QCOMPARE(shell.language(), QLocale().bcp47Name());
        shell.speak("de"_q);
        QTRY_COMPARE(shell.greeting(), "Hallo"_q);
        shell.speak({});
        QTRY_COMPARE(shell.greeting(), "Hello"_q);
    }

    void anEngineOfOnesOwnShowsNoTraceOfItsStart()
    {
        QQmlApplicationEngine engine;
        QSignalSpy created(&engine, &QQmlApplicationEngine::objectCreated);
        Shell shell;
        QVERIFY(shell.loadQml(&engine));
        QVERIFY(created.isEmpty() && engine.rootObjects().isEmpty());
    }

    void aLoaderInAWindowIsAsynchronous_data() { addEngines(); }
    void aLoaderInAWindowIsAsynchronous()
    {
        const auto engine = chosenEngine();
        Shell shell;
        QVERIFY(shell.loadQml(engine.get()) && shell.showQml());
        shell.slowRef().setActive(true);
        QVERIFY(!shell.slowRef().ready());
        QTRY_VERIFY(shell.slowRef().ready());
    }

    void loadingGoesOnWhenTheFirstWindowIsGone()
    {
        QQmlApplicationEngine engine;
        Slow splash;
        Slow main;
        QVERIFY(splash.loadQml(&engine) && splash.showQml() && main.loadQml(&engine) && main.showQml());
        evaluate(main.component(), "active = true");
        QVERIFY(!main.ready());
        splash.unloadQml();
        QTRY_VERIFY(main.ready());
    }

    void quitEndsTheApplication_data() { addEngines(); }
    void quitEndsTheApplication()
    {
        const auto engine = chosenEngine();
        Shell shell;
        QVERIFY(shell.loadQml(engine.get()));
        QTimer::singleShot(0, &shell, [&shell] { shell.leave(); });
        QTimer::singleShot(20000, &shell, [] { QCoreApplication::exit(1); });
        QCOMPARE(QCoreApplication::exec(), 0);
    }
};
