// The changes to a RowStore that concern all of a parent's rows: setRows() and sorting.

#include "qmlModelAccess.h"
#include "qmlRowStore.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace qml2cpp {

/// Each move costs a widget view time in proportion to all its rows.
static constexpr std::size_t MostMoves = 2000;

void RowStore::setMatchedRows(Branch &branch, std::unique_ptr<RowList> rows, std::vector<Run> runs,
                              std::vector<Match> changed, const QModelIndex &parent)
{
    const QPersistentModelIndex under = firstCell(parent);
    // Views read the old rows until the last change is announced, so their objects are watched until then.
    const std::unique_ptr<RowList> old = rows->makeEmpty();
    for (int i = 0; !m_objects.isEmpty() && i < branch.count(); ++i)
        old->append(branch.at(i));
    const RowObjects::InTransit leaving(m_objects, *old);
    m_objects.retain(*rows);

    Transition transition(std::move(runs), branch.count(), rows->count());
    branch.beginTransition(&transition, std::move(rows));
    for (Transition::Step step {}; transition.peek(step);) {
        const int last = step.first + step.count - 1;
        if (step.kind == Transition::Step::Remove) {
            (m_model->*&ModelAccess::beginRemoveRows)(under, step.first, last);
            const Branch::Children removed = branch.takeStep(step);
            m_objects.release(removed);
            (m_model->*&ModelAccess::endRemoveRows)();
        } else if (step.kind == Transition::Step::Move) {
            (m_model->*&ModelAccess::beginMoveRows)(under, step.first, last, under, step.before);
            branch.takeStep(step);
            (m_model->*&ModelAccess::endMoveRows)();
        } else {
            (m_model->*&ModelAccess::beginInsertRows)(under, step.first, last);
            branch.takeStep(step);
            (m_model->*&ModelAccess::endInsertRows)();
        }
    }
    std::sort(changed.begin(), changed.end(),
              [](const Match &a, const Match &b) { return a.newRow < b.newRow; });
    branch.endTransition(std::move(changed));
    announceChanges(branch, under);
    m_objects.release(*old);
}

void RowStore::announceChanges(Branch &branch, const QPersistentModelIndex &parent)
{
    // A handler may remove the parent, and the branch with it.
    const bool top = !branch.parent();
    for (int first = 0, last = 0; (top || parent.isValid()) && branch.revealNext(first, last);)
        announce(first, last, parent);
}

/// Whether at least half of the rows can be told by one role to be in both lists, as by a key.
static bool haveTheSameSubjects(const Roles &roles, const RowList &before, const RowList &after)
{
    for (int number = Roles::First; const Role *role = roles.own(number); ++number) {
        QHash<QString, std::array<int, 2>> counts;
        for (const RowList *rows : { &before, &after }) {
            for (int i = 0; i < rows->count(); ++i)
                ++counts[role->read(rows->at(i), *role).toString()][rows == &after];
        }
        counts.remove(QString());
        const auto once = std::count(counts.cbegin(), counts.cend(), std::array<int, 2> { 1, 1 });
        if (2 * once >= std::min(before.count(), after.count()))
            return true;
    }
    return false;
}

// A view sets a delegate's properties one at a time, so a delegate that is given another row is for
// a moment part old and part new. A new delegate is not, but it costs the view its scroll position.
// So rows are replaced when the list shows other things, and updated when it shows the same anew.
void RowStore::setRowsByPosition(std::unique_ptr<RowList> rows, const QModelIndex &parent)
{
    Branch *branch = branchFor("setRows", 0, 0, parent);
    if (!branch)
        return;
    // In a tree the children would end up under other rows, so there nothing stays.
    const int common = isTree() ? 0 : std::min(branch->count(), rows->count());
    std::vector<int> differences;
    for (int i = 0; i < common; ++i) {
        const bool equal = rows->equal(branch->at(i), rows->at(i));
        differences.push_back(equal ? 0 : std::max(1, m_roles.differences(branch->at(i), rows->at(i))));
    }
    const auto mixed =
            std::count_if(differences.begin(), differences.end(), [](int roles) { return roles > 1; });
    const bool replaces = mixed > 0 && 2 * std::count(differences.begin(), differences.end(), 0) <= common
            && !haveTheSameSubjects(m_roles, branch->rows(), *rows);
    std::vector<Run> runs;
    std::vector<Match> changed;
    for (int i = 0; i < common; ++i) {
        const int roles = differences[std::size_t(i)];
        if (roles > 1 && replaces)
            continue;
        addMatch(runs, i, i);
        if (roles > 0)
            changed.push_back({ i, i });
    }
    setMatchedRows(*branch, std::move(rows), std::move(runs), std::move(changed), parent);
}

void RowStore::sortBy(const Less &less, const QModelIndex &parent)
{
    Branch *branch = branchFor("sortBy", 0, 0, parent);
    if (!branch)
        return;
    std::vector<int> order(std::size_t(branch->count()));
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(),
                     [&](int a, int b) { return less(branch->at(a), branch->at(b)); });
    std::unique_ptr<RowList> sorted = branch->rows().makeEmpty();
    std::vector<Run> runs;
    for (int row : order) {
        addMatch(runs, row, sorted->count());
        sorted->append(branch->at(row));
    }
    // QML's views keep their current item through moves, but not through a change of layout.
    if (runs.size() <= MostMoves)
        setMatchedRows(*branch, std::move(sorted), std::move(runs), {}, parent);
    else
        permute(*branch, order, std::move(sorted), firstCell(parent));
}

void RowStore::permute(Branch &branch, const std::vector<int> &order, std::unique_ptr<RowList> sorted,
                       const QModelIndex &parent)
{
    QList<QPersistentModelIndex> parents;
    if (parent.isValid())
        parents.append(parent);
    {
        const RowObjects::InTransit waiting(m_objects, *sorted);
        Q_EMIT m_model->layoutAboutToBeChanged(parents, QAbstractItemModel::VerticalSortHint);
    }
    std::vector<int> destination(order.size());
    for (std::size_t i = 0; i < order.size(); ++i)
        destination[std::size_t(order[i])] = int(i);
    branch.permute(order, std::move(sorted));
    QModelIndexList from;
    QModelIndexList to;
    const QModelIndexList persistent = (m_model->*&ModelAccess::persistentIndexList)();
    for (const QModelIndex &index : persistent) {
        if (rowAt(index) && branchOf(index) == &branch) {
            from.append(index);
            to.append(m_model->index(destination[std::size_t(index.row())], index.column(), parent));
        }
    }
    (m_model->*&ModelAccess::changePersistentIndexList)(from, to);
    Q_EMIT m_model->layoutChanged(parents, QAbstractItemModel::VerticalSortHint);
}

void RowStore::sortByColumn(int column, Qt::SortOrder order, const QModelIndex &parent)
{
    if (!branchFor("sort", 0, 0, parent))
        return;
    sortBy(
            [&](const void *a, const void *b) {
                return order == Qt::AscendingOrder ? m_roles.less(a, b, column) : m_roles.less(b, a, column);
            },
            parent);
    for (int i = 0; isTree() && i < rowCount(parent); ++i) {
        if (const QModelIndex child = m_model->index(i, 0, parent); rowCount(child) > 0)
            sortByColumn(column, order, child);
    }
}

} // namespace qml2cpp
