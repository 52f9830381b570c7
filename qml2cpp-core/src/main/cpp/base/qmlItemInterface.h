// Qt's item model interface over rows of one type: what views call.

#ifndef QML2CPP_BASE_QMLITEMINTERFACE_H
#define QML2CPP_BASE_QMLITEMINTERFACE_H

#include "qmlBranch.h"
#include "qmlModelBases.h"
#include "qmlNestedLists.h"

#include <QMimeData>

namespace qml2cpp {

template <typename Row, typename Base>
class ItemInterface : public Base
{
public:
    ItemInterface(std::vector<Role> roles, std::vector<int> columns, QObject *owner)
        : Base(owner), m_qmlRoles(std::move(roles), std::move(columns), !std::is_same_v<Base, ListBase>)
    {
    }

    int rowCount(const QModelIndex &parent = QModelIndex()) const override
    {
        const Branch<Row> *branch = parent.column() > 0 ? nullptr : qmlBranchBelow(parent);
        return branch ? branch->count() : 0;
    }

    QVariant data(const QModelIndex &index, int role = Qt::DisplayRole) const override
    {
        // What a scrolling view asks takes the short way.
        const Role *field = m_qmlRoles.own(role);
        const Row *row = index.model() == this ? qmlBranchOf(index)->settledAt(index.row()) : nullptr;
        if (Q_LIKELY(row && field && field->nested.empty()))
            return field->read(row, *field);
        return qmlAnyData(index, role);
    }

    bool setData(const QModelIndex &index, const QVariant &value, int role = Qt::EditRole) override
    {
        return ItemInterface::setItemData(index, { { role, value } });
    }

    QMap<int, QVariant> itemData(const QModelIndex &index) const override
    {
        QMap<int, QVariant> values = Base::itemData(index);
        for (int role = Roles::First; index.isValid() && m_qmlRoles.own(role); ++role) {
            const QVariant value = data(index, role);
            values.insert(role, m_qmlRoles.own(role)->nested.empty() ? value : elementsOf(value));
        }
        return values;
    }

    /// Sets all of the values or none.
    bool setItemData(const QModelIndex &index, const QMap<int, QVariant> &values) override
    {
        const Row *row = qmlRowAt(index);
        if (!row || !qmlMayChange(qmlBranchOf(index)))
            return false;
        Row edited = *row;
        QVector<int> changed;
        for (auto value = values.begin(); value != values.end(); ++value) {
            if (!m_qmlRoles.write(&edited, value.key(), index.column(), value.value()))
                return false;
            changed += m_qmlRoles.affectedBy(m_qmlRoles.resolve(value.key(), index.column()));
        }
        if (edited == *row)
            return true;
        if (!acceptEdit(index, edited) || !qmlRowAt(index))
            return false;
        qmlBranchOf(index)->edit(index.row()) = std::move(edited);
        qmlAnnounce(index.row(), index.row(), index.parent(), changed);
        return true;
    }

    QHash<int, QByteArray> roleNames() const override { return m_qmlRoles.names(); }

    Qt::ItemFlags flags(const QModelIndex &index) const override
    {
        if (!index.isValid())
            return Qt::ItemIsDropEnabled;
        return Base::flags(index) | Qt::ItemIsDragEnabled | m_qmlRoles.editFlags(index.column())
                | (QmlIsTree ? Qt::ItemIsDropEnabled : Qt::NoItemFlags);
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role = Qt::DisplayRole) const override
    {
        const bool title = orientation == Qt::Horizontal && (role == Qt::DisplayRole || role == Qt::EditRole);
        return title ? m_qmlRoles.header(section) : Base::headerData(section, orientation, role);
    }

    bool setHeaderData(int section, Qt::Orientation orientation, const QVariant &value,
                       int role = Qt::EditRole) override
    {
        if (orientation != Qt::Horizontal || (role != Qt::DisplayRole && role != Qt::EditRole)
            || !m_qmlRoles.setHeader(section, value))
            return false;
        Q_EMIT this->headerDataChanged(orientation, section, section);
        return true;
    }

    bool insertRows(int row, int count, const QModelIndex &parent = QModelIndex()) override
    {
        Cutting blank;
        for (int i = 0; i < count; ++i)
            blank.rows.append(Row());
        return count > 0 && qmlPaste(row, std::move(blank), parent);
    }

    bool removeRows(int row, int count, const QModelIndex &parent = QModelIndex()) override
    {
        Branch<Row> *branch = qmlBranchFor("remove", row, count, parent);
        if (!branch || count == 0)
            return false;
        this->beginRemoveRows(qmlFirstCell(parent), row, row + count - 1);
        const Cutting removed = branch->cut(row, count);
        this->endRemoveRows();
        return true;
    }

    bool moveRows(const QModelIndex &sourceParent, int row, int count, const QModelIndex &destinationParent,
                  int before) override
    {
        Branch<Row> *source = qmlBranchFor("move", row, count, sourceParent);
        Branch<Row> *destination = source ? qmlBranchFor("move", before, 0, destinationParent) : nullptr;
        if (!destination || count == 0
            || !this->beginMoveRows(qmlFirstCell(sourceParent), row, row + count - 1,
                                    qmlFirstCell(destinationParent), before))
            return false;
        destination->paste(source == destination && before > row ? before - count : before,
                           source->cut(row, count));
        this->endMoveRows();
        return true;
    }

    // A drop inserts copies of whole rows with their children; after a move, the view removes the originals.

    Qt::DropActions supportedDropActions() const override { return Qt::MoveAction | Qt::CopyAction; }

    QStringList mimeTypes() const override { return { QStringLiteral("application/x-qml2cpp-rows") }; }

    QMimeData *mimeData(const QModelIndexList &indexes) const override
    {
        auto *dragged = new Dragged;
        dragged->setData(ItemInterface::mimeTypes().first(), QByteArray());
        QModelIndexList rows;
        for (const QModelIndex &index : indexes)
            rows.append(qmlFirstCell(index));
        std::sort(rows.begin(), rows.end());
        rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
        Cutting copies;
        for (const QModelIndex &row : std::as_const(rows)) {
            if (qmlRowAt(row) && !qmlIsWithin(row.parent(), rows)) {
                qmlBranchOf(row)->copyTo(copies, row.row());
                dragged->origins.append(row);
            }
        }
        dragged->rows.paste(0, std::move(copies));
        return dragged;
    }

    bool canDropMimeData(const QMimeData *mime, Qt::DropAction action, int, int,
                         const QModelIndex &parent) const override
    {
        const auto *dragged = dynamic_cast<const Dragged *>(mime);
        return dragged
                && (action == Qt::CopyAction
                    || (action == Qt::MoveAction
                        && !(QmlIsTree && qmlIsWithin(qmlFirstCell(parent), dragged->origins))));
    }

    bool dropMimeData(const QMimeData *mime, Qt::DropAction action, int row, int column,
                      const QModelIndex &parent) override
    {
        if (!ItemInterface::canDropMimeData(mime, action, row, column, parent))
            return false;
        const Branch<Row> &dragged = static_cast<const Dragged *>(mime)->rows;
        Cutting copies;
        for (int i = 0; i < dragged.count(); ++i)
            dragged.copyTo(copies, i);
        if (!QmlIsTree && parent.isValid())
            return qmlPaste(parent.row(), std::move(copies), {});
        return qmlPaste(row < 0 ? ItemInterface::rowCount(qmlFirstCell(parent)) : row, std::move(copies),
                        parent);
    }

    void qmlInsert(int position, const QVariantList &values) override
    {
        Cutting filled;
        for (const QVariant &value : values) {
            Row row;
            if constexpr (std::is_same_v<Row, QVariantMap>)
                row = valuesOf(value, roleNames());
            else
                m_qmlRoles.fill(&row, value);
            filled.rows.append(row);
        }
        qmlPaste(position, std::move(filled), {});
    }

protected:
    using Cutting = typename Branch<Row>::Cutting;
    static constexpr bool QmlIsTree = std::is_same_v<Base, TreeBase>;

    /// Asked before an edit from QML or a view is stored. Returning false keeps the row as it is.
    virtual bool acceptEdit(const QModelIndex & /* index */, const Row & /* edited */) { return true; }

    const Roles &qmlRoles() const { return m_qmlRoles; }

    static QModelIndex qmlFirstCell(const QModelIndex &index)
    {
        return index.column() > 0 ? index.sibling(index.row(), 0) : index;
    }

    /// The branch that holds an index's row.
    Branch<Row> *qmlBranchOf(const QModelIndex &index) const
    {
        return QmlIsTree && index.internalPointer() ? static_cast<Branch<Row> *>(index.internalPointer())
                                                    : &m_qmlRoot;
    }

    /// The branch of a parent's rows, or null if it has none.
    Branch<Row> *qmlBranchBelow(const QModelIndex &parent) const
    {
        if (!parent.isValid())
            return &m_qmlRoot;
        return QmlIsTree && parent.model() == this ? qmlBranchOf(parent)->below(parent.row()) : nullptr;
    }

    const Row *qmlRowAt(const QModelIndex &index) const
    {
        if (index.model() != this)
            return nullptr;
        const Branch<Row> *branch = qmlBranchOf(index);
        return unsigned(index.row()) < unsigned(branch->count()) ? &branch->at(index.row()) : nullptr;
    }

    /// The branch in which some rows may be changed; or null, after one warning.
    Branch<Row> *qmlBranchFor(const char *call, int first, int count, const QModelIndex &parent)
    {
        if (parent.isValid() && !(QmlIsTree && qmlRowAt(parent))) {
            qWarning("qml2cpp: %s::%s: the parent is not a row of this tree", this->metaObject()->className(),
                     call);
            return nullptr;
        }
        Branch<Row> *branch = parent.isValid() ? &qmlBranchOf(parent)->grow(parent.row()) : &m_qmlRoot;
        const bool inRange = (first >= 0 && count >= 0 && count <= branch->count() - first)
                || refuseRange(this, call, first, count, branch->count());
        return inRange && qmlMayChange(branch) ? branch : nullptr;
    }

    bool qmlPaste(int position, Cutting cutting, const QModelIndex &parent)
    {
        Branch<Row> *branch = qmlBranchFor("insert", position, 0, parent);
        if (!branch || cutting.rows.isEmpty())
            return false;
        this->beginInsertRows(qmlFirstCell(parent), position, position + int(cutting.rows.size()) - 1);
        branch->paste(position, std::move(cutting));
        this->endInsertRows();
        return true;
    }

    void qmlAnnounce(int first, int last, const QModelIndex &parent, const QVector<int> &roles = {})
    {
        const int lastColumn = std::is_same_v<Base, ListBase> ? 0 : m_qmlRoles.columnCount() - 1;
        const QModelIndex start = this->index(first, 0, qmlFirstCell(parent));
        if (start.isValid())
            Q_EMIT this->dataChanged(start, start.sibling(last, lastColumn), roles);
    }

private:
    struct Dragged : QMimeData
    {
        Branch<Row> rows;
        QList<QPersistentModelIndex> origins;
    };

    template <typename Indexes>
    static bool qmlIsWithin(QModelIndex index, const Indexes &rows)
    {
        while (index.isValid() && !rows.contains(index))
            index = index.parent();
        return index.isValid();
    }

    Q_NEVER_INLINE QVariant qmlAnyData(const QModelIndex &index, int role) const
    {
        const Row *row = qmlRowAt(index);
        const QVariant value = row ? m_qmlRoles.read(row, role, index.column()) : QVariant();
        const Role *field = m_qmlRoles.own(role);
        return row && field && !field->nested.empty() ? m_qmlNested.modelFor(index, role, *field, value)
                                                      : value;
    }

    bool qmlMayChange(const Branch<Row> *branch) const
    {
        if (branch->isInTransition())
            qWarning("qml2cpp: %s cannot be changed from a signal of setRows() or sortBy()",
                     this->metaObject()->className());
        return !branch->isInTransition();
    }

    Roles m_qmlRoles;
    mutable Branch<Row> m_qmlRoot;
    mutable NestedLists m_qmlNested;
};

} // namespace qml2cpp

#endif
