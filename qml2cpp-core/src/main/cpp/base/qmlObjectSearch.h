// Finds an object by its objectName among those that one QML file declares.

#ifndef QML2CPP_BASE_QMLOBJECTSEARCH_H
#define QML2CPP_BASE_QMLOBJECTSEARCH_H

#include <QObject>

#include <initializer_list>

namespace qml2cpp {

/// Unlike findChild, this sees what a Loader has made, and never an object that another component
/// or a delegate named. The lookalikes are QML types whose root object gives itself the name.
QObject *findNamedObject(QObject *root, const QString &name, std::initializer_list<const char *> lookalikes);

} // namespace qml2cpp

#endif
