// The three kinds of generated model. ItemModel has the operations that they share.
// Base is that of the kind, or a subclass of it with the model's enums.

#ifndef QML2CPP_BASE_QMLMODELS_H
#define QML2CPP_BASE_QMLMODELS_H

#include "qmlItemModel.h"

namespace qml2cpp {

template <typename Row, auto Key = nullptr, typename Base = ListBase>
class ListModel : public ItemModel<Row, Base, Key>
{
public:
    using ItemModel<Row, Base, Key>::ItemModel;

    /// Views call this for every role that they read. Qt's takes a longer way to the same answer.
    QModelIndex index(int row, int column = 0, const QModelIndex &parent = QModelIndex()) const override
    {
        return row >= 0 && column == 0 && !parent.isValid() && row < this->rowCount(parent)
                ? this->createIndex(row, 0)
                : QModelIndex();
    }
};

template <typename Row, auto Key = nullptr, typename Base = TableBase>
class TableModel : public ItemModel<Row, Base, Key>
{
public:
    using ItemModel<Row, Base, Key>::ItemModel;

    int columnCount(const QModelIndex &parent = QModelIndex()) const override
    {
        return parent.isValid() ? 0 : this->qmlStore().roles().columnCount();
    }
};

/// For rows that load on demand, override hasChildren(), canFetchMore() and fetchMore().
template <typename Row, auto Key = nullptr, typename Base = TreeBase>
class TreeModel : public ItemModel<Row, Base, Key>
{
public:
    using ItemModel<Row, Base, Key>::ItemModel;
    using ItemModel<Row, Base, Key>::move;
    using QObject::parent;

    /// Moves rows with their children to another parent, where the first ends up at `to`.
    /// Returns false if that parent is among them or below them.
    bool move(const QModelIndex &fromParent, int from, const QModelIndex &toParent, int to, int length = 1)
    {
        const bool within = RowStore::firstCell(fromParent) == RowStore::firstCell(toParent);
        if (within && !this->qmlStore().branchFor("move", to, length, toParent))
            return false;
        const int before = within && to > from ? to + length : to;
        return (within && from == to)
                || (this->qmlIsEditable()
                            ? this->moveRows(fromParent, from, length, toParent, before)
                            : this->qmlStore().move(fromParent, from, length, toParent, before));
    }

    int columnCount(const QModelIndex & = QModelIndex()) const override
    {
        return this->qmlStore().roles().columnCount();
    }

    QModelIndex index(int row, int column, const QModelIndex &above = QModelIndex()) const override
    {
        Branch *branch = this->hasIndex(row, column, above) ? this->qmlStore().branchBelow(above) : nullptr;
        return branch ? this->createIndex(row, column, branch) : QModelIndex();
    }

    QModelIndex parent(const QModelIndex &child) const override
    {
        const Branch *branch = this->qmlStore().branchOf(child);
        return branch->parent() ? this->createIndex(branch->position(), 0, branch->parent()) : QModelIndex();
    }
};

} // namespace qml2cpp

#endif
