// Shows the list in a role to QML as a model, as ListModel does, so that it has roles of its own.

#ifndef QML2CPP_BASE_QMLNESTEDLISTS_H
#define QML2CPP_BASE_QMLNESTEDLISTS_H

#include "qmlRoles.h"

#include <QAbstractItemModel>
#include <QPersistentModelIndex>

namespace qml2cpp {

class NestedLists
{
public:
    /// The model for one row's list, brought up to date with its value. Edits go to setData().
    QVariant modelFor(const QModelIndex &index, int number, const Role &role, const QVariant &value);

private:
    class Model;

    void watch(const QAbstractItemModel *outer);

    QHash<QPersistentModelIndex, QHash<int, Model *>> m_models;
    QObject m_owner; // of those models and of the connections
    bool m_watching = false;
};

} // namespace qml2cpp

#endif
