#pragma once

#include "config.h"
#include "page.h"
#include "todoStore.h"

#include <QRegularExpression>

class SingletonTest : public QObject
{
    Q_OBJECT

    using TodoStore = acme::TodoStore;

private Q_SLOTS:
    void eachEngineHasItsOwnWhichDiesWithIt()
    {
        Page first;
        QPointer<TodoStore> ofSecond;
        {
            Page second;
            second("TodoStore.filter = 'second'");
            ofSecond = TodoStore::instance(&second.engine);
            TodoStore::instance(&first.engine)->setFilter("first"_q);
            QCOMPARE(first("TodoStore.filter"), "first"_q);
            QCOMPARE(ofSecond->filter(), "second"_q);
            QTest::ignoreMessage(QtWarningMsg,
                                 "qml2cpp: several engines have a TodoStore; pass one to instance()");
            TodoStore::instance();
        }
        QVERIFY(!ofSecond);
        QCOMPARE(TodoStore::instance()->filter(), "first"_q);
    }

    void oneThatIsFilledBeforeAnyEngineIsTheOneThatQmlSees()
    {
        TodoStore::instance()->setFilter("early"_q);
        Page page;
        QCOMPARE(page("TodoStore.filter"), "early"_q);
        QCOMPARE(TodoStore::instance(), TodoStore::instance(&page.engine));
    }

    void theUsersObjectServesEveryEngineAndOutlivesThem()
    {
        acme::Config config("a.ini"_q);
        acme::Config::setInstance(&config);
        {
            Page first("QtObject { property string seen: Config.path }");
            if (QT_VERSION_MAJOR < 6)
                QTest::ignoreMessage(QtWarningMsg, QRegularExpression("already has a QQmlContext"_q));
            Page second;
            second("Config.path += '!'; gc()");
            QCOMPARE(first("seen"), "a.ini!"_q);
        }
        QCOMPARE(Page()("Config.path"), "a.ini!"_q);
        QCOMPARE(acme::Config::instance(), &config);
    }

    void aMissingOrLateObjectIsReported()
    {
        QTest::ignoreMessage(QtWarningMsg, QRegularExpression("call Config::setInstance\\(\\) before"_q));
        QCOMPARE(acme::Config::instance(), nullptr);

        Page page("QtObject { property int seen: TodoStore.remaining }");
        TodoStore late;
        QTest::ignoreMessage(QtWarningMsg, QRegularExpression("setInstance\\(\\) came after"_q));
        TodoStore::setInstance(&late);
    }
};
