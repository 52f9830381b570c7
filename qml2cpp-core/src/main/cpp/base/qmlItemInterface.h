// Qt's item model interface over a store of rows: what views call.

#ifndef QML2CPP_BASE_QMLITEMINTERFACE_H
#define QML2CPP_BASE_QMLITEMINTERFACE_H

#include "qmlModelBases.h"
#include "qmlRowStore.h"

namespace qml2cpp {

template <typename Base>
class ItemInterface : public Base
{
public:
    int rowCount(const QModelIndex &parent = QModelIndex()) const override
    {
        return m_qmlStore.rowCount(parent);
    }

    QVariant data(const QModelIndex &index, int role = Qt::DisplayRole) const override
    {
        return m_qmlStore.data(index, role);
    }

    bool setData(const QModelIndex &index, const QVariant &value, int role = Qt::EditRole) override
    {
        return qmlMayEdit("setData") && m_qmlStore.setData(index, value, role);
    }

    QMap<int, QVariant> itemData(const QModelIndex &index) const override
    {
        return m_qmlStore.itemData(index);
    }

    /// Sets all of the values or none.
    bool setItemData(const QModelIndex &index, const QMap<int, QVariant> &values) override
    {
        return qmlMayEdit("setItemData") && m_qmlStore.setItemData(index, values);
    }

    QHash<int, QByteArray> roleNames() const override { return m_qmlStore.roles().names(); }

    Qt::ItemFlags flags(const QModelIndex &index) const override
    {
        if (!m_qmlIsEditable)
            return Base::flags(index);
        if (!index.isValid())
            return Qt::ItemIsDropEnabled;
        return Base::flags(index) | Qt::ItemIsDragEnabled | m_qmlStore.roles().editFlags(index.column())
                | (QmlShape == RowStore::Shape::Tree ? Qt::ItemIsDropEnabled : Qt::NoItemFlags);
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role = Qt::DisplayRole) const override
    {
        const bool title = orientation == Qt::Horizontal && (role == Qt::DisplayRole || role == Qt::EditRole);
        return title ? m_qmlStore.roles().header(section) : Base::headerData(section, orientation, role);
    }

    bool setHeaderData(int section, Qt::Orientation orientation, const QVariant &value,
                       int role = Qt::EditRole) override
    {
        return m_qmlStore.setHeader(section, orientation, value, role);
    }

    bool insertRows(int row, int count, const QModelIndex &parent = QModelIndex()) override
    {
        return qmlMayEdit("insertRows") && m_qmlStore.insert(row, count, nullptr, parent);
    }

    bool removeRows(int row, int count, const QModelIndex &parent = QModelIndex()) override
    {
        return qmlMayEdit("removeRows") && m_qmlStore.remove(row, count, parent);
    }

    bool moveRows(const QModelIndex &sourceParent, int row, int count, const QModelIndex &destinationParent,
                  int before) override
    {
        return qmlMayEdit("moveRows") && m_qmlStore.move(sourceParent, row, count, destinationParent, before);
    }

    /// Sorts by a column, at every level of a tree.
    void sort(int column, Qt::SortOrder order = Qt::AscendingOrder) override
    {
        if (qmlMayEdit("sort"))
            m_qmlStore.sortByColumn(column, order, {});
    }

    Qt::DropActions supportedDropActions() const override { return Qt::MoveAction | Qt::CopyAction; }
    QStringList mimeTypes() const override { return RowStore::mimeTypes(); }
    QMimeData *mimeData(const QModelIndexList &indexes) const override { return m_qmlStore.drag(indexes); }

    bool canDropMimeData(const QMimeData *mime, Qt::DropAction action, int, int,
                         const QModelIndex &parent) const override
    {
        return m_qmlIsEditable && m_qmlStore.canDrop(mime, action, parent);
    }

    bool dropMimeData(const QMimeData *mime, Qt::DropAction action, int row, int,
                      const QModelIndex &parent) override
    {
        return qmlMayEdit("dropMimeData") && m_qmlStore.drop(mime, action, row, parent);
    }

    void qmlInsert(int position, const QVariantList &values) override
    {
        if (qmlMayEdit("insert"))
            m_qmlStore.insertValues(position, values);
    }

protected:
    ItemInterface(RowStore::RowType type, std::vector<Role> roles, std::vector<int> columns, QObject *owner)
        : Base(owner), m_qmlStore(this, QmlShape, std::move(type), std::move(roles), std::move(columns))
    {
    }

    RowStore &qmlStore() { return m_qmlStore; }
    const RowStore &qmlStore() const { return m_qmlStore; }

    /// Leaves the typed operations as the only way to change the rows.
    void qmlRefuseEdits() { m_qmlIsEditable = false; }
    bool qmlIsEditable() const { return m_qmlIsEditable; }

private:
    bool qmlMayEdit(const char *call) const { return m_qmlIsEditable || refuseEdit(this, call); }

    static constexpr RowStore::Shape QmlShape = std::is_base_of_v<TreeBase, Base> ? RowStore::Shape::Tree
            : std::is_base_of_v<TableBase, Base>                                  ? RowStore::Shape::Table
                                                                                  : RowStore::Shape::List;

    RowStore m_qmlStore;
    bool m_qmlIsEditable = true;
};

} // namespace qml2cpp

#endif
