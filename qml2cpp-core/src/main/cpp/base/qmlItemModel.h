// The typed operations of every generated model: what the application calls.

#ifndef QML2CPP_BASE_QMLITEMMODEL_H
#define QML2CPP_BASE_QMLITEMMODEL_H

#include "qmlItemInterface.h"
#include "qmlSortFilterView.h"

#include <numeric>

namespace qml2cpp {

template <typename T, typename = void>
inline constexpr bool hasHash = false;
template <typename T>
inline constexpr bool hasHash<T, std::void_t<decltype(qHash(std::declval<const T &>()))>> = true;

/// Key is the field that identifies a row, or nullptr. Only a tree takes a valid parent.
/// A position out of range logs one warning and changes nothing.
template <typename RowType, typename Base, auto Key>
class ItemModel : public ItemInterface<RowType, Base>
{
public:
    using Row = RowType;
    /// A sorted and filtered view of such a model.
    using View = SortFilterView<ItemModel>;

    using ItemInterface<Row, Base>::ItemInterface;

    int count(const QModelIndex &parent = {}) const
    {
        return ItemInterface<Row, Base>::rowCount(this->qmlFirstCell(parent));
    }

    const Row &at(int position, const QModelIndex &parent = {}) const
    {
        if (position >= 0 && position < count(parent))
            return this->qmlBranchBelow(parent)->at(position);
        refuseRange(this, "at", position, 1, count(parent));
        static const Row none;
        return none;
    }

    const Row &at(const QModelIndex &index) const
    {
        const Row *row = this->qmlRowAt(index);
        return row ? *row : at(-1);
    }

    QList<Row> rows(const QModelIndex &parent = {}) const
    {
        const Branch<Row> *branch = this->qmlBranchBelow(parent);
        if (branch && !branch->isInTransition())
            return branch->rows();
        QList<Row> current;
        for (int i = 0; i < count(parent); ++i)
            current.append(at(i, parent));
        return current;
    }

    /// Returns the new row's index.
    QModelIndex append(const Row &row, const QModelIndex &parent = {})
    {
        return insert(count(parent), row, parent);
    }

    QModelIndex insert(int position, const Row &row, const QModelIndex &parent = {})
    {
        return this->qmlPaste(position, { { row }, {} }, parent)
                ? this->index(position, 0, this->qmlFirstCell(parent))
                : QModelIndex();
    }

    /// In a tree the row keeps its children.
    void replace(int position, const Row &row, const QModelIndex &parent = {})
    {
        Branch<Row> *branch = this->qmlBranchFor("replace", position, 1, parent);
        if (branch && !(branch->at(position) == row)) {
            branch->edit(position) = Row(row);
            this->qmlAnnounce(position, position, parent);
        }
    }

    void remove(int position, int length = 1, const QModelIndex &parent = {})
    {
        ItemInterface<Row, Base>::removeRows(position, length, parent);
    }

    /// As in ListModel, the first of the rows ends up at `to`.
    void move(int from, int to, int length = 1, const QModelIndex &parent = {})
    {
        if (this->qmlBranchFor("move", from, length, parent) && this->qmlBranchFor("move", to, length, parent)
            && from != to)
            ItemInterface<Row, Base>::moveRows(parent, from, length, parent, to > from ? to + length : to);
    }

    void clear(const QModelIndex &parent = {}) { remove(0, count(parent), parent); }

    /// Replaces the rows. With a key, rows that stay keep their indexes, delegates and children.
    void setRows(QList<Row> newRows, const QModelIndex &parent = {})
    {
        Branch<Row> *branch = this->qmlBranchFor("setRows", 0, 0, parent);
        if (!branch)
            return;
        std::vector<Run> runs;
        std::vector<int> changed;
        const QList<Row> &before = branch->rows();
        const QList<Row> &after = newRows;
        const auto matched = [&](int i, int j) {
            addMatch(runs, i, j);
            if (!(before.at(i) == after.at(j)))
                changed.push_back(j);
        };
        if constexpr (!std::is_null_pointer_v<decltype(Key)>) {
            matchRows(
                    int(before.size()), int(after.size()),
                    [&](int i, int j) { return same(before.at(i).*Key, after.at(j).*Key); },
                    [&](int i) { return qmlHash(before.at(i).*Key); },
                    [&](int j) { return qmlHash(after.at(j).*Key); }, matched);
        } else if constexpr (!ItemModel::QmlIsTree) { // where children would end up under other rows
            for (int i = 0; i < std::min(before.size(), after.size()); ++i)
                matched(i, i);
        }
        const QPersistentModelIndex under = this->qmlFirstCell(parent);
        qmlTransform(*branch, std::move(runs), after, under);
        std::sort(changed.begin(), changed.end());
        for (std::size_t first = 0, last = 0; first < changed.size(); first = ++last) {
            while (last + 1 < changed.size() && changed[last + 1] == changed[last] + 1)
                ++last;
            this->qmlAnnounce(changed[first], changed[last], under);
        }
    }

    template <typename Rows, typename = std::enable_if_t<!std::is_same_v<Rows, QList<Row>>>>
    void setRows(const Rows &newRows, const QModelIndex &parent = {})
    {
        setRows(QList<Row>(std::begin(newRows), std::end(newRows)), parent);
    }

    /// A stable sort of one parent's rows.
    template <typename Less>
    void sortBy(Less less, const QModelIndex &parent = {})
    {
        Branch<Row> *branch = this->qmlBranchFor("sortBy", 0, 0, parent);
        if (!branch)
            return;
        std::vector<int> order(std::size_t(branch->count()));
        std::iota(order.begin(), order.end(), 0);
        std::stable_sort(order.begin(), order.end(),
                         [&](int a, int b) { return less(branch->at(a), branch->at(b)); });
        QList<Row> sorted;
        std::vector<Run> runs;
        for (int row : order) {
            addMatch(runs, row, int(sorted.size()));
            sorted.append(branch->at(row));
        }
        // QML's views keep their current item through moves, but not through a change of layout.
        if (runs.size() <= QmlMostMoves)
            qmlTransform(*branch, std::move(runs), sorted, this->qmlFirstCell(parent));
        else
            qmlPermute(*branch, order, sorted, this->qmlFirstCell(parent));
    }

    /// Sorts by a column, at every level of a tree.
    void sort(int column, Qt::SortOrder order = Qt::AscendingOrder) override { qmlSort(column, order, {}); }

protected:
    template <auto Field, typename T>
    void qmlSetField(int role, int position, const T &value, const QModelIndex &parent)
    {
        Branch<Row> *branch = this->qmlBranchFor("set", position, 1, parent);
        if (branch && assign(branch->edit(position).*Field, value))
            this->qmlAnnounce(position, position, parent, this->qmlRoles().affectedBy(role));
    }

private:
    /// Each move costs a widget view time in proportion to all its rows.
    static constexpr std::size_t QmlMostMoves = 2000;

    template <typename T>
    static std::size_t qmlHash(const T &key)
    {
        if constexpr (hasHash<T> && !std::is_same_v<T, QVariant>)
            return qHash(key);
        else
            return qHash(toQml(key).toString());
    }

    void qmlTransform(Branch<Row> &branch, std::vector<Run> runs, const QList<Row> &after,
                      const QPersistentModelIndex &parent)
    {
        Transition transition(std::move(runs), branch.count(), int(after.size()));
        branch.beginTransition(&transition, &after);
        for (Transition::Step step {}; transition.peek(step);) {
            const int last = step.first + step.count - 1;
            if (step.kind == Transition::Step::Remove) {
                this->beginRemoveRows(parent, step.first, last);
                const auto removed = branch.takeStep(step);
                this->endRemoveRows();
            } else if (step.kind == Transition::Step::Move) {
                this->beginMoveRows(parent, step.first, last, parent, step.before);
                branch.takeStep(step);
                this->endMoveRows();
            } else {
                this->beginInsertRows(parent, step.first, last);
                branch.takeStep(step);
                this->endInsertRows();
            }
        }
        branch.endTransition();
    }

    void qmlPermute(Branch<Row> &branch, const std::vector<int> &order, const QList<Row> &sorted,
                    const QModelIndex &parent)
    {
        const auto parents =
                parent.isValid() ? QList<QPersistentModelIndex> { parent } : QList<QPersistentModelIndex>();
        Q_EMIT this->layoutAboutToBeChanged(parents, QAbstractItemModel::VerticalSortHint);
        std::vector<int> destination(order.size());
        for (std::size_t i = 0; i < order.size(); ++i)
            destination[std::size_t(order[i])] = int(i);
        QModelIndexList from;
        QModelIndexList to;
        const QModelIndexList persistent = this->persistentIndexList();
        for (const QModelIndex &index : persistent) {
            if (this->qmlRowAt(index) && this->qmlBranchOf(index) == &branch) {
                from.append(index);
                to.append(this->createIndex(destination[std::size_t(index.row())], index.column(),
                                            index.internalPointer()));
            }
        }
        branch.permute(order, sorted);
        this->changePersistentIndexList(from, to);
        Q_EMIT this->layoutChanged(parents, QAbstractItemModel::VerticalSortHint);
    }

    void qmlSort(int column, Qt::SortOrder order, const QModelIndex &parent)
    {
        const Roles &roles = this->qmlRoles();
        sortBy(
                [&](const Row &a, const Row &b) {
                    return order == Qt::AscendingOrder ? roles.less(&a, &b, column)
                                                       : roles.less(&b, &a, column);
                },
                parent);
        for (int i = 0; ItemModel::QmlIsTree && i < count(parent); ++i) {
            if (const QModelIndex child = this->index(i, 0, parent); count(child) > 0)
                qmlSort(column, order, child);
        }
    }
};

} // namespace qml2cpp

#endif
