// The part of a RowStore that drags and drops rows.

#include "qmlRowStore.h"

#include <algorithm>

namespace qml2cpp {

namespace {

/// Without RTTI, it is known by a property that holds its model's tag.
class DraggedRows : public QMimeData
{
public:
    static constexpr const char *TagProperty = "qml2cpp_rows";

    DraggedRows(const void *tag, const Roles &roles, std::unique_ptr<RowList> empty)
        : rows(std::move(empty)), objects(roles, rows, this, [](const auto &) {})
    {
        setProperty(TagProperty, qulonglong(quintptr(tag)));
    }

    static const DraggedRows *from(const QMimeData *mime, const void *tag)
    {
        return mime && mime->property(TagProperty).toULongLong() == quintptr(tag)
                ? static_cast<const DraggedRows *>(mime)
                : nullptr;
    }

    Branch rows;
    RowObjects objects;
    QList<QPersistentModelIndex> origins;
};

} // namespace

/// Whether an index is one of some rows, or below one.
template <typename Indexes>
static bool isWithin(QModelIndex index, const Indexes &rows)
{
    while (index.isValid() && std::find(rows.begin(), rows.end(), index) == rows.end())
        index = index.parent();
    return index.isValid();
}

QStringList RowStore::mimeTypes()
{
    return { QStringLiteral("application/x-qml2cpp-rows") };
}

QMimeData *RowStore::drag(const QModelIndexList &indexes) const
{
    auto *dragged = new DraggedRows(m_tag, m_roles, m_root.rows().makeEmpty());
    dragged->setData(mimeTypes().constFirst(), QByteArray());
    QModelIndexList rows;
    for (const QModelIndex &index : indexes)
        rows.append(firstCell(index));
    std::sort(rows.begin(), rows.end());
    rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
    Branch::Cutting copies = m_root.emptyCutting();
    for (const QModelIndex &row : std::as_const(rows)) {
        if (rowAt(row) && !isWithin(row.parent(), rows)) {
            branchOf(row)->copyTo(copies, row.row());
            dragged->origins.append(row);
        }
    }
    dragged->objects.retain(*copies.rows, copies.children);
    dragged->rows.paste(0, std::move(copies));
    return dragged;
}

bool RowStore::canDrop(const QMimeData *mime, Qt::DropAction action, const QModelIndex &parent) const
{
    const auto *dragged = DraggedRows::from(mime, m_tag);
    return dragged
            && (action == Qt::CopyAction
                || (action == Qt::MoveAction
                    && !(isTree() && isWithin(firstCell(parent), dragged->origins))));
}

bool RowStore::drop(const QMimeData *mime, Qt::DropAction action, int row, const QModelIndex &parent)
{
    if (!canDrop(mime, action, parent))
        return false;
    const Branch &dragged = static_cast<const DraggedRows *>(mime)->rows;
    Branch::Cutting copies = dragged.emptyCutting();
    for (int i = 0; i < dragged.count(); ++i)
        dragged.copyTo(copies, i);
    if (!isTree() && parent.isValid())
        return paste(parent.row(), std::move(copies), {});
    return paste(row < 0 ? rowCount(firstCell(parent)) : row, std::move(copies), parent);
}

} // namespace qml2cpp
