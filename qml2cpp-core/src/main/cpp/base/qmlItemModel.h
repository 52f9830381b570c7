// The typed operations of every generated model: what the application calls.

#ifndef QML2CPP_BASE_QMLITEMMODEL_H
#define QML2CPP_BASE_QMLITEMMODEL_H

#include "qmlItemInterface.h"
#include "qmlSortFilterView.h"

namespace qml2cpp {

template <typename T, typename = void>
inline constexpr bool hasHash = false;
template <typename T>
inline constexpr bool hasHash<T, std::void_t<decltype(qHash(std::declval<const T &>()))>> = true;

/// Key is the field that identifies a row, or nullptr. Only a tree takes a valid parent.
/// A position out of range, or a change from another thread, logs one warning and changes nothing.
template <typename RowType, typename Base, auto Key>
class ItemModel : public ItemInterface<Base>
{
public:
    using Row = RowType;
    /// A sorted and filtered view of such a model.
    using View = SortFilterView<ItemModel>;

    ItemModel(std::vector<Role> roles, std::vector<int> columns, QObject *owner)
        : ItemInterface<Base>(qmlRowType(), std::move(roles), std::move(columns), owner)
    {
    }

    int count(const QModelIndex &parent = {}) const
    {
        return this->qmlStore().rowCount(RowStore::firstCell(parent));
    }

    const Row &at(int position, const QModelIndex &parent = {}) const
    {
        const Branch *branch = this->qmlStore().branchBelow(parent);
        if (const void *row = branch ? branch->at(position) : nullptr)
            return qmlTyped(row);
        refuseRange(this, "at", position, 1, count(parent));
        static const Row none;
        return none;
    }

    const Row &at(const QModelIndex &index) const
    {
        const void *row = this->qmlStore().rowAt(index);
        return row ? qmlTyped(row) : at(-1);
    }

    QList<Row> rows(const QModelIndex &parent = {}) const
    {
        const Branch *branch = this->qmlStore().branchBelow(parent);
        if (branch && branch->isSettled())
            return qmlRowsOf(*branch);
        QList<Row> current;
        for (int i = 0; i < count(parent); ++i)
            current.append(at(i, parent));
        return current;
    }

    /// Returns the new row's index.
    QModelIndex append(const Row &row, const QModelIndex &parent = {})
    {
        return isOwnThread(this, "append") ? insert(count(parent), row, parent) : QModelIndex();
    }

    QModelIndex insert(int position, const Row &row, const QModelIndex &parent = {})
    {
        return this->qmlStore().insert(position, 1, &row, parent)
                ? this->index(position, 0, RowStore::firstCell(parent))
                : QModelIndex();
    }

    /// In a tree the row keeps its children.
    void replace(int position, const Row &row, const QModelIndex &parent = {})
    {
        const Row copy = row; // it may be one of the rows, which the change can move
        this->qmlStore().replace(position, &copy, parent);
    }

    void remove(int position, int length = 1, const QModelIndex &parent = {})
    {
        this->qmlStore().remove(position, length, parent);
    }

    /// As in ListModel, the first of the rows ends up at `to`.
    void move(int from, int to, int length = 1, const QModelIndex &parent = {})
    {
        RowStore &store = this->qmlStore();
        if (store.branchFor("move", from, length, parent) && store.branchFor("move", to, length, parent)
            && from != to)
            store.move(parent, from, length, parent, to > from ? to + length : to);
    }

    void clear(const QModelIndex &parent = {})
    {
        if (isOwnThread(this, "clear"))
            remove(0, count(parent), parent);
    }

    /// Replaces the rows. With a key, rows that stay keep their indexes, delegates and children.
    void setRows(QList<Row> newRows, const QModelIndex &parent = {})
    {
        std::unique_ptr<RowList> list(new TypedRowList<Row>(newRows));
        if constexpr (std::is_null_pointer_v<decltype(Key)>) {
            this->qmlStore().setRowsByPosition(std::move(list), parent);
        } else if (Branch *branch = this->qmlStore().branchFor("setRows", 0, 0, parent)) {
            std::vector<Run> runs;
            std::vector<Match> changed;
            const QList<Row> &before = qmlRowsOf(*branch);
            const QList<Row> &after = newRows;
            matchRows(
                    int(before.size()), int(after.size()),
                    [&](int i, int j) { return same(before.at(i).*Key, after.at(j).*Key); },
                    [&](int i) { return qmlHash(before.at(i).*Key); },
                    [&](int j) { return qmlHash(after.at(j).*Key); },
                    [&](int i, int j) {
                        addMatch(runs, i, j);
                        if (!(before.at(i) == after.at(j)))
                            changed.push_back({ i, j });
                    });
            this->qmlStore().setMatchedRows(*branch, std::move(list), std::move(runs), std::move(changed),
                                            parent);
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
        this->qmlStore().sortBy(
                [&less](const void *a, const void *b) -> bool { return less(qmlTyped(a), qmlTyped(b)); },
                parent);
    }

protected:
    /// Asked before an edit from QML or a view is stored. Returning false keeps the row as it is.
    virtual bool acceptEdit(const QModelIndex & /* index */, const Row & /* edited */) { return true; }

    template <auto Field, typename T>
    void qmlSetField(int role, int position, const T &value, const QModelIndex &parent)
    {
        RowStore &store = this->qmlStore();
        Branch *branch = store.branchFor("set", position, 1, parent);
        if (!branch)
            return;
        auto *row = static_cast<Row *>(branch->edit(position));
        store.objects().release(row);
        const bool changed = assign(row->*Field, value);
        store.objects().retain(row);
        if (changed)
            store.announceRole(position, parent, role);
    }

private:
    static const Row &qmlTyped(const void *row) { return *static_cast<const Row *>(row); }

    static const QList<Row> &qmlRowsOf(const Branch &branch)
    {
        return static_cast<const TypedRowList<Row> &>(branch.rows()).rows;
    }

    static RowStore::RowType qmlRowType()
    {
        static char tag;
        return { &tag, std::unique_ptr<RowList>(new TypedRowList<Row>),
                 [](QAbstractItemModel *model, const QModelIndex &index, const void *edited) {
                     return static_cast<ItemModel *>(model)->acceptEdit(index, qmlTyped(edited));
                 } };
    }

    template <typename T>
    static std::size_t qmlHash(const T &key)
    {
        if constexpr (hasHash<T> && !std::is_same_v<T, QVariant>)
            return qHash(key);
        else
            return qHash(toQml(key).toString());
    }
};

} // namespace qml2cpp

#endif
