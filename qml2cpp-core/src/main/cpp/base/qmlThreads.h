// Keeps other threads from changing what QML is reading.

#ifndef QML2CPP_BASE_QMLTHREADS_H
#define QML2CPP_BASE_QMLTHREADS_H

#include "qmlExport.h"

#include <QObject>

namespace qml2cpp {

/// Whether the caller is on the object's thread. If not, it logs how to get there.
QML2CPP_RUNTIME_EXPORT bool isOwnThread(const QObject *object, const char *change);

} // namespace qml2cpp

#endif
