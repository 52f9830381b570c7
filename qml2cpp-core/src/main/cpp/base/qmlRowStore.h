// The rows of one model, and every change to them with its signals. It knows no row type, so that
// a program compiles it once however many models it has.

#ifndef QML2CPP_BASE_QMLROWSTORE_H
#define QML2CPP_BASE_QMLROWSTORE_H

#include "qmlNestedLists.h"
#include "qmlRowObjects.h"

#include <QMimeData>

#include <functional>

namespace qml2cpp {

class QML2CPP_RUNTIME_EXPORT RowStore
{
public:
    enum class Shape { List, Table, Tree };

    /// What the typed model tells of its rows.
    struct RowType
    {
        /// The same address for all models with this type of row.
        const void *tag;
        std::unique_ptr<RowList> empty;
        /// Asked before an edit from QML or a view is stored.
        bool (*acceptsEdit)(QAbstractItemModel *model, const QModelIndex &index, const void *edited);
    };

    using Less = std::function<bool(const void *, const void *)>;

    RowStore(QAbstractItemModel *model, Shape shape, RowType type, std::vector<Role> roles,
             std::vector<int> columns);
    ~RowStore();
    Q_DISABLE_COPY(RowStore)

    const Roles &roles() const { return m_roles; }
    RowObjects &objects() { return m_objects; }
    static QModelIndex firstCell(const QModelIndex &index);

    // Reading. A row is null if there is none there.

    /// The branch of a parent's rows, or null if it has none.
    Branch *branchBelow(const QModelIndex &parent) const;
    /// The branch that holds an index's row.
    Branch *branchOf(const QModelIndex &index) const;
    const void *rowAt(const QModelIndex &index) const;
    int rowCount(const QModelIndex &parent) const;
    QVariant data(const QModelIndex &index, int role) const;
    QMap<int, QVariant> itemData(const QModelIndex &index) const;

    // Changing. Each of these logs one warning if it is refused.

    /// The branch in which some rows may be changed, or null.
    Branch *branchFor(const char *call, int first, int count, const QModelIndex &parent);
    void announceRole(int row, const QModelIndex &parent, int role);

    bool setData(const QModelIndex &index, const QVariant &value, int role);
    /// Sets all of the values or none.
    bool setItemData(const QModelIndex &index, const QMap<int, QVariant> &values);
    bool setHeader(int section, Qt::Orientation orientation, const QVariant &title, int role);
    /// Copies of a row, or for null default rows.
    bool insert(int position, int count, const void *row, const QModelIndex &parent);
    /// Rows that QML gave as maps or objects.
    void insertValues(int position, const QVariantList &values);
    void replace(int position, const void *row, const QModelIndex &parent);
    bool remove(int first, int count, const QModelIndex &parent);
    bool move(const QModelIndex &fromParent, int first, int count, const QModelIndex &toParent, int before);

    // In qmlRowOrder.cpp.

    /// The runs pair the old rows with the new ones of the same key; some of those have changed.
    void setMatchedRows(Branch &branch, std::unique_ptr<RowList> rows, std::vector<Run> runs,
                        std::vector<Match> changed, const QModelIndex &parent);
    void setRowsByPosition(std::unique_ptr<RowList> rows, const QModelIndex &parent);
    void sortBy(const Less &less, const QModelIndex &parent);
    void sortByColumn(int column, Qt::SortOrder order, const QModelIndex &parent);

    // In qmlDraggedRows.cpp. A drop inserts copies of whole rows with their children; after a move,
    // the view removes the originals.

    static QStringList mimeTypes();
    QMimeData *drag(const QModelIndexList &indexes) const;
    bool canDrop(const QMimeData *mime, Qt::DropAction action, const QModelIndex &parent) const;
    bool drop(const QMimeData *mime, Qt::DropAction action, int row, const QModelIndex &parent);

private:
    bool isTree() const { return m_shape == Shape::Tree; }
    QVariant anyData(const QModelIndex &index, int role) const;
    bool mayChange(Branch *branch, const QModelIndex &parent);
    bool paste(int position, Branch::Cutting cutting, const QModelIndex &parent);
    void announce(int first, int last, const QModelIndex &parent, const QVector<int> &changed = {});
    void announceLostObjects(const std::vector<RowObjects::Place> &places);
    QModelIndex indexOf(const Branch *branch, int row) const;
    void overwrite(void *row, const void *with);
    void announceChanges(Branch &branch, const QPersistentModelIndex &parent);
    void permute(Branch &branch, const std::vector<int> &order, std::unique_ptr<RowList> sorted,
                 const QModelIndex &parent);

    QAbstractItemModel *m_model;
    Shape m_shape;
    const void *m_tag;
    decltype(RowType::acceptsEdit) m_acceptsEdit;
    Roles m_roles;
    mutable Branch m_root;
    RowObjects m_objects;
    mutable std::unique_ptr<NestedLists> m_nested;
};

} // namespace qml2cpp

#endif
