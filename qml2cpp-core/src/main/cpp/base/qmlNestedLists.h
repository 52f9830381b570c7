// Shows the list in a role to QML as a model, as ListModel does, so that it has roles of its own.

#ifndef QML2CPP_BASE_QMLNESTEDLISTS_H
#define QML2CPP_BASE_QMLNESTEDLISTS_H

#include "qmlRoles.h"

#include <QModelIndex>

namespace qml2cpp {

/// Only nestedRole() leads to its code, so a program without nested lists need not compile that.
class NestedLists
{
public:
    virtual ~NestedLists() = default;

    /// The model for one row's list, brought up to date with its value. Edits go to setData().
    virtual QVariant modelFor(const QModelIndex &index, int number, const Role &role,
                              const QVariant &value) = 0;
};

/// A role of a nested list, whose rows are maps.
QML2CPP_RUNTIME_EXPORT Role nestedRole(const char *name, std::vector<Role> nested = {});

} // namespace qml2cpp

#endif
