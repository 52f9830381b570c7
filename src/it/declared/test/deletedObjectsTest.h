#pragma once

#include "oddities.h"
#include "page.h"
#include "parts/counter.h"
#include "shifts.h"

#include <QMimeData>
#include <QSignalSpy>

#include <random>

/// No role and no property keeps an object that is deleted. AddressSanitizer reports one that does.
class DeletedObjectsTest : public QObject
{
    Q_OBJECT

    using Counter = acme::parts::Counter;
    using Row = acme::Shifts::Row;

    static Row rowOf(int uid, Counter *counter)
    {
        return Row()
                .withUid(uid)
                .withCounter(counter)
                .withTeam({ counter })
                .withExtra(QVariant::fromValue<QObject *>(counter));
    }

    static void collect(const acme::Shifts &shifts, const QModelIndex &parent, QModelIndexList &rows)
    {
        for (int i = 0; i < shifts.count(parent); ++i) {
            rows.append(shifts.index(i, 0, parent));
            collect(shifts, shifts.index(i, 0, parent), rows);
        }
    }

    static QModelIndexList allRows(const acme::Shifts &shifts)
    {
        QModelIndexList rows;
        collect(shifts, {}, rows);
        return rows;
    }

private Q_SLOTS:
    void aRoleBecomesNullAndItsViewIsTold()
    {
        Page page("Item { property Shifts shifts: Shifts { }\n"
                  "function shown() { return view.itemAt(0).text + view.itemAt(1).text }\n"
                  "Repeater { id: view; model: shifts; Text { text: model.counter ? model.counter.step : '-' "
                  "} } }");
        auto *shifts = page.root->findChild<acme::Shifts *>();
        auto first = std::make_unique<Counter>();
        Counter second;
        shifts->append(Row().withUid(1).withCounter(first.get()));
        shifts->append(Row().withUid(2).withCounter(&second));
        QCOMPARE(page("shown()"), "11"_q);

        QSignalSpy changes(shifts, &QAbstractItemModel::dataChanged);
        first.reset();
        QCOMPARE(shifts->at(0).counter, nullptr);
        QCOMPARE(shifts->at(1).counter, &second);
        QCOMPARE(changes.size(), 1);
        QCOMPARE(page("shown()"), "-1"_q);
    }

    void anObjectLeavesAListAndIsNullInAVariant()
    {
        acme::Shifts shifts;
        auto doomed = std::make_unique<Counter>();
        Counter other;
        const QVariantMap nested { { "all"_q, QVariantList { 1, QVariant::fromValue(doomed.get()) } } };
        const QModelIndex inner = shifts.append(
                Row().withTeam({ doomed.get(), &other, doomed.get() }).withExtra(nested), shifts.append({}));
        doomed.reset();
        QCOMPARE(shifts.at(inner).team, QList<Counter *> { &other });
        QCOMPARE(shifts.at(inner).extra.toMap().value("all"_q).toList(),
                 (QVariantList { 1, QVariant::fromValue<QObject *>(nullptr) }));
    }

    void anObjectThatHasLeftTheRowsChangesNothing()
    {
        acme::Shifts shifts;
        auto replaced = std::make_unique<Counter>();
        shifts.append(Row().withCounter(replaced.get()));
        shifts.setCounter(0, nullptr);
        QSignalSpy changes(&shifts, &QAbstractItemModel::dataChanged);
        replaced.reset();
        QCOMPARE(changes.size(), 0);
    }

    void draggedRowsLoseTheirObjectsToo()
    {
        acme::Shifts shifts;
        auto doomed = std::make_unique<Counter>();
        const std::unique_ptr<QMimeData> dragged(shifts.mimeData({ shifts.append(rowOf(1, doomed.get())) }));
        doomed.reset();
        QVERIFY(shifts.dropMimeData(dragged.get(), Qt::CopyAction, 1, 0, {}));
        QCOMPARE(shifts.at(1).counter, nullptr);
    }

    /// Objects also die in the handlers of the model's own signals, while rows are on their way.
    void randomChangesLeaveNoDeletedObjectInAnyRow()
    {
        std::mt19937 random(1);
        std::vector<std::unique_ptr<Counter>> counters(6);
        for (auto &counter : counters)
            counter = std::make_unique<Counter>();
        const auto below = [&](int end) { return int(random() % unsigned(end)); };
        const auto any = [&] { return counters[std::size_t(below(6))].get(); };
        const auto isAlive = [&](const QObject *object) {
            return std::any_of(counters.begin(), counters.end(),
                               [&](const auto &counter) { return counter.get() == object; });
        };
        acme::Shifts shifts;
        int seen = 0;
        int dangling = 0;
        const auto maybeDelete = [&] {
            if (below(4) == 0)
                counters[std::size_t(below(6))] = std::make_unique<Counter>();
            for (const QModelIndex &index : allRows(shifts)) {
                const Row &row = shifts.at(index);
                for (const QObject *object : qml2cpp::heldObjects(row.counter)
                             + qml2cpp::heldObjects(row.team) + qml2cpp::heldObjects(row.extra))
                    ++(isAlive(object) ? seen : dangling);
            }
        };
        connect(&shifts, &QAbstractItemModel::rowsAboutToBeInserted, this, maybeDelete);
        connect(&shifts, &QAbstractItemModel::rowsAboutToBeRemoved, this, maybeDelete);
        connect(&shifts, &QAbstractItemModel::rowsRemoved, this, maybeDelete);
        connect(&shifts, &QAbstractItemModel::rowsMoved, this, maybeDelete);

        for (int step = 0; step < 3000; ++step) {
            const QModelIndexList rows = allRows(shifts);
            const QModelIndex index = rows.value(below(int(rows.size()) + 1));
            const int kind = index.isValid() ? below(7) : below(2);
            if (kind == 0) {
                shifts.append(rowOf(step + 10, any()), index);
            } else if (kind == 1) {
                shifts.setRows({ rowOf(below(3), any()), rowOf(3, any()), rowOf(4 + below(3), any()) },
                               index);
            } else if (kind == 2) {
                shifts.remove(index.row(), 1, index.parent());
            } else if (kind == 3) {
                shifts.replace(index.row(), rowOf(shifts.at(index).uid, any()), index.parent());
            } else if (kind == 4) {
                shifts.setCounter(index, any());
            } else if (kind == 5) {
                shifts.setData(index, QVariant::fromValue<QObject *>(any()),
                               shifts.roleNames().key("counter"));
            } else {
                shifts.sortBy([&](const Row &a, const Row &b) { return a.uid > b.uid; }, index.parent());
            }
            maybeDelete();
        }
        QCOMPARE(dangling, 0);
        QVERIFY(seen > 10000);
    }

    void aVarPropertyLosesItsObject()
    {
        acme::Oddities oddities;
        auto replaced = std::make_unique<Counter>();
        auto first = std::make_unique<Counter>();
        auto second = std::make_unique<Counter>();
        oddities.setAny(QVariant::fromValue(replaced.get()));
        oddities.setAny(QVariantList { QVariant::fromValue(first.get()), QVariant::fromValue(second.get()) });
        QSignalSpy changes(&oddities, &acme::Oddities::anyChanged);
        replaced.reset();
        QCOMPARE(changes.size(), 0);
        first.reset();
        QCOMPARE(qml2cpp::heldObjects(oddities.any()), QObjectList { second.get() });
        second.reset();
        QCOMPARE(qml2cpp::heldObjects(oddities.any()), QObjectList());
        QCOMPARE(changes.size(), 2);
    }
};
