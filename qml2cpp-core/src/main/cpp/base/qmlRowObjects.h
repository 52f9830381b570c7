// Watches the objects that a model's rows point at, so that no row keeps one that is deleted.

#ifndef QML2CPP_BASE_QMLROWOBJECTS_H
#define QML2CPP_BASE_QMLROWOBJECTS_H

#include "qmlBranch.h"
#include "qmlRoles.h"

#include <functional>

namespace qml2cpp {

/// Its owner calls retain() for each row that comes, and release() for each that goes. It counts the
/// places of each object, so that the search for a deleted one can stop at the last.
class QML2CPP_RUNTIME_EXPORT RowObjects
{
public:
    /// A field that has lost an object.
    struct Place
    {
        Branch *branch;
        int row;
        int role;
    };

    using Changed = std::function<void(const std::vector<Place> &)>;

    /// While this lives, retained rows that are in no branch lose their deleted objects too.
    /// A model's signals run the user's code, which may delete an object while rows are on their way.
    class InTransit
    {
    public:
        InTransit(RowObjects &objects, RowList &rows, Branch::Children *children = nullptr);
        ~InTransit();
        Q_DISABLE_COPY(InTransit)

    private:
        friend class RowObjects;

        RowObjects &m_objects;
        RowList &m_rows;
        Branch::Children *m_children;
        InTransit *m_outer;
    };

    /// The connections last as long as this, and their handlers run on the thread of `context`.
    RowObjects(const Roles &roles, Branch &root, QObject *context, Changed changed);
    ~RowObjects();
    Q_DISABLE_COPY(RowObjects)

    bool isEmpty() const { return m_watched.isEmpty(); }

    void retain(const void *row) { count(row, 1); }
    void retain(const RowList &rows, const Branch::Children &children = {}) { count(rows, children, 1); }
    void release(const void *row) { count(row, -1); }
    void release(const RowList &rows, const Branch::Children &children = {}) { count(rows, children, -1); }
    void release(const Branch::Children &children) { count(children, -1); }

private:
    struct Field
    {
        int role;
        decltype(Role::collectObjects) collect;
        decltype(Role::forgetObject) forget;
    };

    struct Watch
    {
        QMetaObject::Connection connection;
        int places = 0;
    };

    bool isIdle(int step) const { return m_fields.empty() || (step < 0 && isEmpty()); }
    void count(const void *row, int step);
    void count(const RowList &rows, const Branch::Children &children, int step);
    void count(const Branch::Children &children, int step);
    int occurrences(const void *row, const Field &field, const QObject *object);
    void forget(const QObject *object);
    void find(Branch &branch, const QObject *object, int &left, std::vector<Place> &places);
    void sweep(RowList &rows, const QObject *object);
    void sweep(Branch &branch, const QObject *object);

    std::vector<Field> m_fields;
    Branch &m_root;
    QObject *m_context;
    Changed m_changed;
    QHash<const QObject *, Watch> m_watched;
    InTransit *m_inTransit = nullptr;
    QObjectList m_found; // kept between calls, to spare an allocation for each row
    int m_lastRow = 0; // where the last search of the top rows found something
};

} // namespace qml2cpp

#endif
