#pragma once

#include "awkward/tableLooseModel.h"
#include "awkward/tableTypedModel.h"
#include "keyedList.h"
#include "keyedTable.h"
#include "keyedTree.h"
#include "scene.h"

#include <QAbstractItemModelTester>
#include <QRegularExpression>
#include <QSignalSpy>
#include <QTreeView>

static_assert(!std::is_aggregate_v<KeyedList::Row> && !std::is_constructible_v<KeyedList::Row, int, QString>);
static_assert(std::is_base_of_v<QAbstractListModel,
                                KeyedList> && std::is_base_of_v<QAbstractTableModel, KeyedTable>);

class InterfaceTest : public QObject
{
    Q_OBJECT

    template <typename Model>
    static QList<typename Model::Row> rowsOf(const char *labels)
    {
        QList<typename Model::Row> rows;
        for (; *labels; ++labels)
            rows.append(typename Model::Row().withId(*labels | ' ').withLabel(QChar::fromLatin1(*labels)));
        return rows;
    }

    static QByteArray labels(const QAbstractItemModel &model, const QModelIndex &parent = {})
    {
        QByteArray text;
        for (int i = 0; i < model.rowCount(parent); ++i) {
            const QModelIndex index = model.index(i, 0, parent);
            text += index.data().toByteArray();
            if (model.hasChildren(index))
                text.append('(').append(labels(model, index)).append(')');
        }
        return text;
    }

private Q_SLOTS:
    void setRowsEmitsOnlyWhatDiffers()
    {
        KeyedList model;
        model.setRows(rowsOf<KeyedList>("abcdefgh"));
        QSignalSpy removed(&model, &KeyedList::rowsRemoved);
        QSignalSpy moved(&model, &KeyedList::rowsMoved);
        QSignalSpy inserted(&model, &KeyedList::rowsInserted);
        QSignalSpy changed(&model, &KeyedList::dataChanged);
        model.setRows(rowsOf<KeyedList>("bcxyFGha"));
        QCOMPARE(labels(model), "bcxyFGha");
        QCOMPARE((QList<int> { int(removed.count()), int(moved.count()), int(inserted.count()),
                               int(changed.count()) }),
                 (QList<int> { 1, 1, 1, 1 }));
    }

    void repeatedKeysStillGiveTheRightRows()
    {
        KeyedList model;
        const QAbstractItemModelTester tester(&model, QAbstractItemModelTester::FailureReportingMode::Fatal);
        for (const char *text : { "aabca", "baAAcb", "cc", "" }) {
            model.setRows(rowsOf<KeyedList>(text));
            QCOMPARE(labels(model), text);
        }
    }

    void anyTypeCanBeTheKey()
    {
        using Typed = awkward::TableTypedModel::Row;
        using Loose = awkward::TableLooseModel::Row;
        awkward::TableTypedModel typed;
        awkward::TableLooseModel loose;
        typed.setRows({ Typed().withTint(Qt::red), Typed().withTint(Qt::blue) });
        loose.setRows({ Loose().withAny(1), Loose().withAny("1"_q) });
        const QPersistentModelIndex blue = typed.index(1);
        const QPersistentModelIndex text = loose.index(1);
        typed.setRows({ Typed().withTint(Qt::blue).withMarks({ 2 }) });
        loose.setRows({ Loose().withAny("1"_q) });
        QCOMPARE(blue.row(), 0);
        QCOMPARE(text.row(), 0);
    }

    void aLongSortKeepsPersistentIndexes()
    {
        KeyedList model;
        for (int i = 0; i < 5000; ++i)
            model.append(KeyedList::Row().withId(i * 7919 % 5000));
        const QPersistentModelIndex second = model.index(1);
        QSignalSpy moved(&model, &KeyedList::rowsMoved);
        model.sortBy([](const auto &a, const auto &b) { return a.id < b.id; });
        QCOMPARE(second.row(), 2919);
        QCOMPARE(moved.count(), 0);
    }

    void aPositionOutOfRangeWarnsOnceAndChangesNothing()
    {
        KeyedList model;
        model.setRows(rowsOf<KeyedList>("ab"));
        for (int i = 0; i < 6; ++i)
            QTest::ignoreMessage(QtWarningMsg, QRegularExpression("out of range"_q));
        model.insert(3, {});
        model.replace(2, {});
        model.remove(1, 2);
        model.move(0, 2);
        model.setLabel(-1, "x"_q);
        QCOMPARE(model.at(2), KeyedList::Row());
        QCOMPARE(labels(model), "ab");
    }

    void aTableHasHeadersEditingAndCheckState()
    {
        KeyedTable model;
        model.setRows(rowsOf<KeyedTable>("a"));
        QVERIFY(model.setHeaderData(1, Qt::Horizontal, "Number"_q));
        QCOMPARE(model.headerData(0, Qt::Horizontal).toString(), "label"_q);
        QCOMPARE(model.headerData(1, Qt::Horizontal).toString(), "Number"_q);
        QVERIFY(model.flags(model.index(0, 1)).testFlag(Qt::ItemIsEditable));
        QVERIFY(model.flags(model.index(0, 2)).testFlag(Qt::ItemIsUserCheckable));
        QVERIFY(model.setData(model.index(0, 1), "12"_q));
        QVERIFY(!model.setData(model.index(0, 1), "twelve"_q));
        QVERIFY(model.setData(model.index(0, 2), Qt::Checked, Qt::CheckStateRole));
        QCOMPARE(model.at(0), KeyedTable::Row().withLabel("a"_q).withId(12).withDone(true));
        QCOMPARE(model.itemData(model.index(0, 0)).value(model.roleNames().key("id")).toInt(), 12);
    }

    void theHookCanVetoAnEdit()
    {
        struct Guarded : KeyedList
        {
            bool acceptEdit(const QModelIndex &, const Row &edited) override
            {
                return !edited.label.isEmpty();
            }
        } model;
        model.setRows(rowsOf<KeyedList>("a"));
        QVERIFY(!model.setData(model.index(0), QString()));
        QVERIFY(model.setData(model.index(0), "b"_q));
        QCOMPARE(labels(model), "b");
    }

    void aSubclassMayKeepItsOwnRows()
    {
        struct Computed : KeyedList
        {
            int rowCount(const QModelIndex &) const override { return 3; }
            QVariant data(const QModelIndex &index, int role) const override
            {
                return role == idRole ? index.row() * 2 : QVariant();
            }
        } model;
        QCOMPARE(model.property("count").toInt(), 3);
        QCOMPARE(model.get(2).value<QObject *>()->property("id").toInt(), 4);
    }

    /// As a widget view does it: the drop, and then the removal of the originals.
    void draggingMovesRowsWithTheirChildren()
    {
        KeyedTree model;
        const QAbstractItemModelTester tester(&model, QAbstractItemModelTester::FailureReportingMode::Fatal);
        model.setRows(rowsOf<KeyedTree>("abc"));
        model.setRows(rowsOf<KeyedTree>("xy"), model.index(0, 0));
        QTreeView view;
        view.setModel(&model);
        view.expandAll();
        QCOMPARE(view.indexBelow(model.index(0, 0)).data().toString(), "x"_q);
        const std::unique_ptr<QMimeData> dragged(model.mimeData(
                { model.index(0, 0), model.index(0, 1), model.index(1, 0, model.index(0, 0)) }));
        QVERIFY(!model.canDropMimeData(dragged.get(), Qt::MoveAction, 0, 0,
                                       model.index(0, 0, model.index(0, 0))));
        QVERIFY(model.dropMimeData(dragged.get(), Qt::MoveAction, -1, -1, model.index(2, 1)));
        QVERIFY(model.removeRow(0));
        QCOMPARE(labels(model), "bc(a(xy))");
    }

    void aListTakesADropBetweenItsRows()
    {
        KeyedList model;
        model.setRows(rowsOf<KeyedList>("abc"));
        const std::unique_ptr<QMimeData> dragged(model.mimeData({ model.index(2) }));
        QVERIFY(model.dropMimeData(dragged.get(), Qt::MoveAction, 1, 0, {}) && model.removeRow(3));
        QCOMPARE(labels(model), "acb");
    }

    void aViewFollowsItsModel()
    {
        KeyedList model;
        KeyedList::View view(&model);
        const QAbstractItemModelTester tester(&view, QAbstractItemModelTester::FailureReportingMode::Fatal);
        view.setFilter([](const KeyedList::Row &row) { return row.label != "c"_q; });
        view.sortBy([](const KeyedList::Row &a, const KeyedList::Row &b) { return a.label > b.label; });
        model.setRows(rowsOf<KeyedList>("bcad"));
        QCOMPARE(labels(view), "dba");
        model.setLabel(1, "e"_q);
        model.setLabel(3, "0"_q);
        QCOMPARE(labels(view), "eba0");
        QCOMPARE(view.sourceRow(0), 1);
        QCOMPARE(view.at(1).label, "b"_q);
    }
};
