#include "qmlRowObjects.h"

#include <limits>

namespace qml2cpp {

RowObjects::InTransit::InTransit(RowObjects &objects, RowList &rows, Branch::Children *children)
    : m_objects(objects),
      m_rows(rows),
      m_children(children),
      m_outer(std::exchange(objects.m_inTransit, this))
{
}

RowObjects::InTransit::~InTransit()
{
    m_objects.m_inTransit = m_outer;
}

RowObjects::RowObjects(const Roles &roles, Branch &root, QObject *context, Changed changed)
    : m_root(root), m_context(context), m_changed(std::move(changed))
{
    for (int number = Roles::First; const Role *role = roles.own(number); ++number) {
        if (role->collectObjects)
            m_fields.push_back({ number, role->collectObjects, role->forgetObject });
    }
}

RowObjects::~RowObjects()
{
    for (Watch &watch : m_watched)
        QObject::disconnect(watch.connection);
}

void RowObjects::count(const void *row, int step)
{
    if (isIdle(step))
        return;
    m_found.clear();
    for (const Field &field : m_fields)
        field.collect(row, m_found);
    for (const QObject *object : std::as_const(m_found)) {
        Watch &watch = m_watched[object];
        if (watch.places == 0 && step > 0)
            watch.connection = QObject::connect(object, &QObject::destroyed, m_context,
                                                [this, object] { forget(object); });
        watch.places += step;
        if (watch.places <= 0) {
            QObject::disconnect(watch.connection);
            m_watched.remove(object);
        }
    }
}

void RowObjects::count(const RowList &rows, const Branch::Children &children, int step)
{
    for (int i = 0; !isIdle(step) && i < rows.count(); ++i)
        count(rows.at(i), step);
    count(children, step);
}

void RowObjects::count(const Branch::Children &children, int step)
{
    for (const auto &child : children) {
        if (child && !isIdle(step))
            count(child->rows(), child->children(), step);
    }
}

int RowObjects::occurrences(const void *row, const Field &field, const QObject *object)
{
    m_found.clear();
    field.collect(row, m_found);
    return int(std::count(m_found.cbegin(), m_found.cend(), object));
}

void RowObjects::forget(const QObject *object)
{
    // Rows on their way are copies of one another, so then the count does not tell when to stop.
    const int counted = m_watched.take(object).places;
    int left = m_inTransit ? std::numeric_limits<int>::max() : counted;
    std::vector<Place> places;
    find(m_root, object, left, places);
    if (m_inTransit) {
        sweep(m_root, object);
    } else {
        for (const Place &place : places) {
            for (const Field &field : m_fields)
                field.forget(place.branch->edit(place.row), object);
        }
    }
    for (InTransit *moving = m_inTransit; moving; moving = moving->m_outer) {
        sweep(moving->m_rows, object);
        for (std::size_t i = 0; moving->m_children && i < moving->m_children->size(); ++i) {
            if (Branch *child = (*moving->m_children)[i].get())
                sweep(*child, object);
        }
    }
    m_changed(places);
}

// The search goes outwards from the last find. So deleting the objects of all rows in order, from
// either end, takes linear time.
void RowObjects::find(Branch &branch, const QObject *object, int &left, std::vector<Place> &places)
{
    const bool isTop = &branch == &m_root;
    const int rows = branch.count();
    const int start = isTop ? std::min(m_lastRow, rows) : 0;
    for (int tried = 0; tried < rows && left > 0; ++tried) {
        const int row = (start + rows + (tried % 2 ? (tried + 1) / 2 : -tried / 2)) % rows;
        const int leftBefore = left;
        for (const Field &field : m_fields) {
            if (const int found = occurrences(branch.at(row), field, object)) {
                places.push_back({ &branch, row, field.role });
                left -= found;
            }
        }
        if (Branch *below = branch.below(row))
            find(*below, object, left, places);
        if (isTop && left < leftBefore)
            m_lastRow = row;
    }
}

void RowObjects::sweep(RowList &rows, const QObject *object)
{
    for (int i = 0; i < rows.count(); ++i) {
        for (const Field &field : m_fields) {
            if (occurrences(rows.at(i), field, object) > 0)
                field.forget(rows.edit(i), object);
        }
    }
}

void RowObjects::sweep(Branch &branch, const QObject *object)
{
    for (RowList *rows : branch.lists()) {
        if (rows)
            sweep(*rows, object);
    }
    for (const auto &child : branch.children()) {
        if (child)
            sweep(*child, object);
    }
}

} // namespace qml2cpp
