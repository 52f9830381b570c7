#include "qmlRowStore.h"

#include "qmlListCalls.h"
#include "qmlModelAccess.h"
#include "qmlThreads.h"

namespace qml2cpp {

RowStore::RowStore(QAbstractItemModel *model, Shape shape, RowType type, std::vector<Role> roles,
                   std::vector<int> columns)
    : m_model(model),
      m_shape(shape),
      m_tag(type.tag),
      m_acceptsEdit(type.acceptsEdit),
      m_roles(std::move(roles), std::move(columns), shape != Shape::List),
      m_root(std::move(type.empty)),
      m_objects(m_roles, m_root, model, [this](const auto &places) { announceLostObjects(places); })
{
}

RowStore::~RowStore() = default;

QModelIndex RowStore::firstCell(const QModelIndex &index)
{
    return index.column() > 0 ? index.sibling(index.row(), 0) : index;
}

Branch *RowStore::branchOf(const QModelIndex &index) const
{
    return isTree() && index.internalPointer() ? static_cast<Branch *>(index.internalPointer()) : &m_root;
}

Branch *RowStore::branchBelow(const QModelIndex &parent) const
{
    if (!parent.isValid())
        return &m_root;
    return isTree() && parent.model() == m_model ? branchOf(parent)->below(parent.row()) : nullptr;
}

const void *RowStore::rowAt(const QModelIndex &index) const
{
    return index.model() == m_model ? branchOf(index)->at(index.row()) : nullptr;
}

int RowStore::rowCount(const QModelIndex &parent) const
{
    const Branch *branch = parent.column() > 0 ? nullptr : branchBelow(parent);
    return branch ? branch->count() : 0;
}

QVariant RowStore::data(const QModelIndex &index, int role) const
{
    // What a scrolling view asks takes the short way.
    const Role *field = m_roles.own(role);
    const void *row = rowAt(index);
    if (Q_LIKELY(row && field && field->nested.empty()))
        return field->read(row, *field);
    return anyData(index, role);
}

Q_NEVER_INLINE QVariant RowStore::anyData(const QModelIndex &index, int role) const
{
    const void *row = rowAt(index);
    const QVariant value = row ? m_roles.read(row, role, index.column()) : QVariant();
    const Role *field = m_roles.own(role);
    if (!row || !field || field->nested.empty())
        return value;
    if (!m_nested)
        m_nested.reset(field->nested.front().makeLists(m_model));
    return m_nested->modelFor(index, role, *field, value);
}

QMap<int, QVariant> RowStore::itemData(const QModelIndex &index) const
{
    QMap<int, QVariant> values = m_model->QAbstractItemModel::itemData(index);
    for (int role = Roles::First; index.isValid() && m_roles.own(role); ++role) {
        const QVariant value = m_model->data(index, role);
        values.insert(role, m_roles.own(role)->nested.empty() ? value : elementsOf(value));
    }
    return values;
}

bool RowStore::mayChange(Branch *branch, const QModelIndex &parent)
{
    if (branch->isInTransition()) {
        qWarning("qml2cpp: %s cannot be changed from a signal of setRows() or sortBy()",
                 m_model->metaObject()->className());
        return false;
    }
    if (!branch->isSettled()) // a handler of one change that setRows() made is about to make another
        announceChanges(*branch, firstCell(parent));
    return true;
}

Branch *RowStore::branchFor(const char *call, int first, int count, const QModelIndex &parent)
{
    if (!isOwnThread(m_model, call))
        return nullptr;
    if (parent.isValid() && !(isTree() && rowAt(parent))) {
        qWarning("qml2cpp: %s::%s: the parent is not a row of this tree", m_model->metaObject()->className(),
                 call);
        return nullptr;
    }
    Branch *branch = parent.isValid() ? &branchOf(parent)->grow(parent.row()) : &m_root;
    if (!mayChange(branch, parent))
        return nullptr;
    const bool inRange = (first >= 0 && count >= 0 && count <= branch->count() - first)
            || refuseRange(m_model, call, first, count, branch->count());
    return inRange ? branch : nullptr;
}

void RowStore::announce(int first, int last, const QModelIndex &parent, const QVector<int> &changed)
{
    const int lastColumn = m_shape == Shape::List ? 0 : m_roles.columnCount() - 1;
    const QModelIndex start = m_model->index(first, 0, firstCell(parent));
    if (start.isValid())
        Q_EMIT m_model->dataChanged(start, start.sibling(last, lastColumn), changed);
}

void RowStore::announceRole(int row, const QModelIndex &parent, int role)
{
    announce(row, row, parent, m_roles.affectedBy(role));
}

QModelIndex RowStore::indexOf(const Branch *branch, int row) const
{
    return m_model->index(row, 0,
                          branch->parent() ? indexOf(branch->parent(), branch->position()) : QModelIndex());
}

void RowStore::announceLostObjects(const std::vector<RowObjects::Place> &places)
{
    // A handler of one change may move or remove the rows of the others.
    std::vector<std::pair<QPersistentModelIndex, int>> changes;
    for (const RowObjects::Place &place : places)
        changes.emplace_back(indexOf(place.branch, place.row), place.role);
    for (const auto &[index, role] : changes) {
        if (index.isValid())
            announceRole(index.row(), index.parent(), role);
    }
}

bool RowStore::setData(const QModelIndex &index, const QVariant &value, int role)
{
    return setItemData(index, { { role, value } });
}

bool RowStore::setItemData(const QModelIndex &index, const QMap<int, QVariant> &values)
{
    if (!isOwnThread(m_model, "setData") || !rowAt(index) || !mayChange(branchOf(index), index.parent())
        || !rowAt(index))
        return false;
    const std::unique_ptr<RowList> copy = m_root.rows().makeEmpty();
    copy->append(rowAt(index));
    void *edited = copy->edit(0);
    QVector<int> changed;
    for (auto value = values.begin(); value != values.end(); ++value) {
        if (!m_roles.write(edited, value.key(), index.column(), value.value()))
            return false;
        changed += m_roles.affectedBy(m_roles.resolve(value.key(), index.column()));
    }
    if (copy->equal(edited, rowAt(index)))
        return true;
    m_objects.retain(edited);
    const RowObjects::InTransit waiting(m_objects, *copy);
    const bool accepted = m_acceptsEdit(m_model, index, edited) && rowAt(index);
    if (accepted)
        overwrite(branchOf(index)->edit(index.row()), edited);
    m_objects.release(edited);
    if (accepted)
        announce(index.row(), index.row(), index.parent(), changed);
    return accepted;
}

void RowStore::overwrite(void *row, const void *with)
{
    m_objects.retain(with);
    m_objects.release(row);
    m_root.rows().assign(row, with);
}

bool RowStore::setHeader(int section, Qt::Orientation orientation, const QVariant &title, int role)
{
    if (orientation != Qt::Horizontal || (role != Qt::DisplayRole && role != Qt::EditRole)
        || !isOwnThread(m_model, "setHeaderData") || !m_roles.setHeader(section, title))
        return false;
    Q_EMIT m_model->headerDataChanged(orientation, section, section);
    return true;
}

bool RowStore::paste(int position, Branch::Cutting cutting, const QModelIndex &parent)
{
    Branch *branch = branchFor("insert", position, 0, parent);
    const int count = cutting.rows->count();
    if (!branch || count == 0)
        return false;
    m_objects.retain(*cutting.rows, cutting.children);
    {
        const RowObjects::InTransit waiting(m_objects, *cutting.rows, &cutting.children);
        (m_model->*&ModelAccess::beginInsertRows)(firstCell(parent), position, position + count - 1);
    }
    branch->paste(position, std::move(cutting));
    (m_model->*&ModelAccess::endInsertRows)();
    return true;
}

bool RowStore::insert(int position, int count, const void *row, const QModelIndex &parent)
{
    if (count <= 0 || !isOwnThread(m_model, "insert"))
        return false;
    Branch::Cutting copies = m_root.emptyCutting();
    for (int i = 0; i < count; ++i)
        copies.rows->append(row);
    return paste(position, std::move(copies), parent);
}

void RowStore::insertValues(int position, const QVariantList &values)
{
    if (!isOwnThread(m_model, "insert"))
        return;
    Branch::Cutting filled = m_root.emptyCutting();
    for (const QVariant &value : values) {
        filled.rows->append(nullptr);
        m_roles.fill(filled.rows->edit(filled.rows->count() - 1), value);
    }
    paste(position, std::move(filled), {});
}

void RowStore::replace(int position, const void *row, const QModelIndex &parent)
{
    Branch *branch = branchFor("replace", position, 1, parent);
    if (branch && !branch->rows().equal(branch->at(position), row)) {
        overwrite(branch->edit(position), row);
        announce(position, position, parent);
    }
}

bool RowStore::remove(int first, int count, const QModelIndex &parent)
{
    Branch *branch = branchFor("remove", first, count, parent);
    if (!branch || count == 0)
        return false;
    (m_model->*&ModelAccess::beginRemoveRows)(firstCell(parent), first, first + count - 1);
    const Branch::Cutting removed = branch->cut(first, count);
    m_objects.release(*removed.rows, removed.children);
    (m_model->*&ModelAccess::endRemoveRows)();
    return true;
}

bool RowStore::move(const QModelIndex &fromParent, int first, int count, const QModelIndex &toParent,
                    int before)
{
    Branch *source = branchFor("move", first, count, fromParent);
    Branch *destination = source ? branchFor("move", before, 0, toParent) : nullptr;
    if (!destination || count == 0
        || !(m_model->*&ModelAccess::beginMoveRows)(firstCell(fromParent), first, first + count - 1,
                                                    firstCell(toParent), before))
        return false;
    destination->paste(source == destination && before > first ? before - count : before,
                       source->cut(first, count));
    (m_model->*&ModelAccess::endMoveRows)();
    return true;
}

} // namespace qml2cpp
