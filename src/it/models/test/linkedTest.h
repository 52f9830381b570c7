#pragma once

#include "linked.h"
#include "scene.h"

class LinkedTest : public QObject
{
    Q_OBJECT

    struct View : Linked
    {
        using Linked::m_linkedDesk;
        using Linked::m_linkedModel;
    };

private Q_SLOTS:
    void whatTheLinkerFoundWorks()
    {
        View view;
        view.m_linkedModel.append(LinkedModel::Row().withName("ann"_q).withCity("Bath"_q));
        view.m_linkedModel.append(LinkedModel::Row().withName("bob"_q));
        view.m_linkedDesk.setError("offline"_q);
        QVERIFY(view.loadQml());

        view.run();
        Q_EMIT view.m_linkedDesk.rang(4);

        QCOMPARE(view.log(), "page2visitor34"_q);
        QCOMPARE(view.errorRef().text(), "offline"_q);
        QCOMPARE(view.m_linkedDesk.zoom(), 1.25);
        QCOMPARE(view.m_linkedDesk.volume(), 0.5);
        QCOMPARE(view.m_linkedDesk.chosen, 7);
        QCOMPARE(view.m_linkedModel.count(), 1);
        QCOMPARE(evaluate(view.component(), "children[1].text").toString(), "Bath"_q);
    }
};
