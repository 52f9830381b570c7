#pragma once

#include "note.h"
#include "scene.h"
#include "scores.h"

#include <QRegularExpression>
#include <QThread>

class ThreadsTest : public QObject
{
    Q_OBJECT

    using Change = std::function<void()>;

    static void onAnotherThread(const Change &change)
    {
        const std::unique_ptr<QThread> thread(QThread::create(change));
        thread->start();
        thread->wait();
    }

    static void expectRefusals(std::initializer_list<Change> changes)
    {
        for (const Change &change : changes) {
            QTest::ignoreMessage(QtWarningMsg,
                                 QRegularExpression("another thread.*QMetaObject::invokeMethod"_q));
            onAnotherThread(change);
        }
    }

private Q_SLOTS:
    void everyChangeToAModelIsRefused()
    {
        Scores model;
        Scores::View view(&model);
        const Scores::Row row = Scores::Row().withName("c"_q);
        model.setRows({ Scores::Row().withName("b"_q), Scores::Row().withName("a"_q) });
        const QList<Scores::Row> before = model.rows();
        const auto byName = [](const Scores::Row &a, const Scores::Row &b) { return a.name < b.name; };
        expectRefusals({
                [&] { model.append(row); },
                [&] { model.insert(0, row); },
                [&] { model.replace(0, row); },
                [&] { model.remove(0); },
                [&] { model.move(0, 1); },
                [&] { model.clear(); },
                [&] { model.setRows({ row }); },
                [&] { model.setPoints(0, 1); },
                [&] { model.sortBy(byName); },
                [&] { model.sort(0); },
                [&] { model.setData(model.index(0), "x"_q); },
                [&] { model.setHeaderData(0, Qt::Horizontal, "x"_q); },
                [&] { model.insertRow(0); },
                [&] { model.setTitle("x"_q); },
                [&] { view.setFilter([](const Scores::Row &) { return false; }); },
                [&] { view.sortBy(byName); },
                [&] { view.sort(0); },
        });
        QVERIFY(model.rows() == before && view.count() == 2 && view.at(0) == before.at(0));
        QVERIFY(model.title().isEmpty());
    }

    void everyChangeToAWrapperIsRefused()
    {
        Note note;
        Note guest;
        expectRefusals({ [&] { note.loadQml(); }, [&] { note.showQml(); }, [&] { note.setSize(5); } });
        QVERIFY(!note.isQmlLoaded() && note.loadQml());
        const QPointer<QObject> root = note.component();
        const auto bay = note.bayRef();
        expectRefusals({
                [&] { note.setSize(5); },
                [&] { note.setSuffix("x"_q); },
                [&] { note.twice(1); },
                [&] { note.embedInBay(guest); },
                [&] { bay.setWidth(5); },
                [&] { bay.forceActiveFocus(); },
                [&] { note.setQmlSource({}); },
                [&] { note.reloadQml(); },
                [&] { note.unloadQml(); },
        });
        QVERIFY(root && note.size() == 1 && bay.width() == 0 && !guest.isQmlLoaded());
    }

    void theWayThatTheMessageNamesWorks()
    {
        Scores model;
        onAnotherThread([object = &model] {
            QMetaObject::invokeMethod(
                    object, [=] { object->append(Scores::Row().withPoints(3)); }, Qt::QueuedConnection);
        });
        QTRY_COMPARE(model.count(), 1);
    }

    void aModelMayBeFilledOnTheThreadThatMadeItAndThenMoved()
    {
        std::unique_ptr<Scores> model;
        onAnotherThread([&] {
            model = std::make_unique<Scores>();
            model->append(Scores::Row());
            model->moveToThread(QCoreApplication::instance()->thread());
        });
        int changes = 0;
        connect(model.get(), &Scores::countChanged, this, [&] { ++changes; });
        model->append(Scores::Row().withPoints(2));
        QCOMPARE(changes, 1);
        QCOMPARE(model->get(1).value<QObject *>()->property("points").toInt(), 2);
    }
};
