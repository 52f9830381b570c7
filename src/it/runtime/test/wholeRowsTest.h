#pragma once

#include "chat.h"
#include "scene.h"

#include <QSignalSpy>

class WholeRowsTest : public QObject
{
    Q_OBJECT

    using Message = ChatMessagesModel::Row;

    struct View : Chat
    {
        using Chat::m_chatMessagesModel;
    };

    static Message message(const QString &author, const QString &recipient)
    {
        return Message().withAuthor(author).withRecipient(recipient);
    }

    static QList<Scores::Row> scores(std::initializer_list<int> points)
    {
        QList<Scores::Row> rows;
        for (int value : points)
            rows.append(Scores::Row().withName(QString::number(rows.size())).withPoints(value));
        return rows;
    }

private Q_SLOTS:
    void aDelegateNeverMixesTheRowsOfTwoLists()
    {
        View view;
        view.m_chatMessagesModel.setRows(
                { message("Me"_q, "Ada"_q), message("Ada"_q, "Me"_q), message("Me"_q, "Ada"_q) });
        QVERIFY(view.showQml());
        evaluate(view.component(), "paths = []");
        view.m_chatMessagesModel.setRows(
                { message("Bo"_q, "Me"_q), message("Me"_q, "Bo"_q), message("Me"_q, "Bo"_q) });
        view.listRef().forceLayout();
        QStringList paths = view.paths().toStringList();
        paths.removeDuplicates();
        paths.sort();
        QCOMPARE(paths, (QStringList { "Bo<Me"_q, "Me>Bo"_q }));
    }

    void theSameRowsAnewKeepTheirDelegatesAndTheScrollPosition()
    {
        const auto rowsFrom = [](int first, const QString &recipient) {
            QList<Message> rows;
            for (int i = first; i < 30; ++i)
                rows.append(message(QString::number(i), recipient + QString::number(i)));
            return rows;
        };
        View view;
        view.m_chatMessagesModel.setRows(rowsFrom(1, "a"_q));
        QVERIFY(view.showQml());
        view.listRef().positionViewAtIndex(10, 0);
        const QQuickItem *top = view.listRef().itemAtIndex(10);
        view.m_chatMessagesModel.setRows(rowsFrom(0, "b"_q));
        view.listRef().forceLayout();
        QCOMPARE(view.listRef().itemAt(1, view.listRef().contentY() + 1), top);
        QCOMPARE(top->property("path").toString(), "10>b10"_q);
    }

    void aRowChangesOnlyWhenItsChangeIsAnnounced()
    {
        Scores model;
        model.setRows(scores({ 1, 2, 3, 4, 5 }));
        QList<int> lastRow;
        connect(&model, &Scores::dataChanged, this, [&] { lastRow.append(model.at(4).points); });
        model.setRows(scores({ 10, 2, 30, 4, 50 }));
        QCOMPARE(lastRow, (QList<int> { 5, 5, 50 }));
    }

    void aHandlerOfOneChangeMayMakeAnother()
    {
        Scores model;
        model.setRows(scores({ 1, 2, 3 }));
        QSignalSpy changed(&model, &Scores::dataChanged);
        connect(&model, &Scores::dataChanged, this, [&](const QModelIndex &first) {
            if (first.row() == 0)
                model.remove(1);
        });
        model.setRows(scores({ 10, 2, 30 }));
        QCOMPARE(changed.count(), 2);
        QVERIFY(model.count() == 2 && model.at(1).points == 30);
    }
};
