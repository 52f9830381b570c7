// ListModel's methods, for any item model whose rows QML should be able to drive.

#ifndef QML2CPP_BASE_QMLLISTCALLS_H
#define QML2CPP_BASE_QMLLISTCALLS_H

#include "qmlThreads.h"

#include <QAbstractItemModel>
#include <QHash>
#include <QPersistentModelIndex>

#include <functional>
#include <memory>
#include <optional>

namespace qml2cpp {

class SignalRelay;

/// Logs that a call was out of range, and returns false.
QML2CPP_RUNTIME_EXPORT bool refuseRange(const QObject *model, const char *call, int first, int count,
                                        int size);

/// Logs that a model is not editable, and returns false.
QML2CPP_RUNTIME_EXPORT bool refuseEdit(const QObject *model, const char *call);

/// Goes through the model's virtual functions, so it also serves a subclass with its own storage.
class QML2CPP_RUNTIME_EXPORT ListCalls
{
public:
    /// Inserts rows, each given as a map or an object.
    using Inserter = std::function<void(int position, const QVariantList &rows)>;

    ListCalls(QAbstractItemModel *model, Inserter inserter, const std::function<void()> &countChanged);
    ~ListCalls();

    // Rows and counts come as the script gave them: as an int, the engine would make 0 of "bob".
    QVariant get(const QVariant &position);
    void insert(const QVariant &position, const QVariant &values);
    void set(const QVariant &position, const QVariant &values);
    void setProperty(const QVariant &position, const QString &role, const QVariant &value);
    void remove(const QVariant &position, const QVariant &howMany);
    void move(const QVariant &source, const QVariant &target, const QVariant &howMany);
    void clear();

private:
    class RowObject;

    std::optional<int> number(const char *call, const QVariant &given) const;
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
