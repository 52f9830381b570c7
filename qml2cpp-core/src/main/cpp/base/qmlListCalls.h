// ListModel's methods, for any item model whose rows QML should be able to drive.

#ifndef QML2CPP_BASE_QMLLISTCALLS_H
#define QML2CPP_BASE_QMLLISTCALLS_H

#include "qmlThreads.h"

#include <QAbstractItemModel>
#include <QHash>
#include <QPersistentModelIndex>

#include <functional>
#include <memory>

namespace qml2cpp {

class SignalRelay;

/// Logs that a call was out of range, and returns false.
QML2CPP_RUNTIME_EXPORT bool refuseRange(const QObject *model, const char *call, int first, int count,
                                        int size);

/// Goes through the model's virtual functions, so it also serves a subclass with its own storage.
class QML2CPP_RUNTIME_EXPORT ListCalls
{
public:
    /// Inserts rows, each given as a map or an object.
    using Inserter = std::function<void(int position, const QVariantList &rows)>;

    ListCalls(QAbstractItemModel *model, Inserter inserter, const std::function<void()> &countChanged);
    ~ListCalls();

    QVariant get(int row);
    void insert(int row, const QVariant &values);
    void set(int row, const QVariant &values);
    void setProperty(int row, const QString &role, const QVariant &value);
    void remove(int row, int count);
    void move(int from, int to, int count);
    void clear();

private:
    class RowObject;

    bool inRange(const char *call, int first, int count) const;
    void refresh(const QModelIndex &first, const QModelIndex &last);
    void dropObjectsOfRemovedRows();

    QAbstractItemModel *m_model;
    Inserter m_inserter;
    QHash<QPersistentModelIndex, RowObject *> m_objects;
    std::unique_ptr<QObject> m_owner; // of those objects; made on the thread that asks for the first
    std::unique_ptr<SignalRelay> m_relay; // whose connections are direct, wherever the model moves
};

} // namespace qml2cpp

#endif
