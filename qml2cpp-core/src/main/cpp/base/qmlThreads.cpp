#include "qmlThreads.h"

#include <QCoreApplication>
#include <QThread>

namespace qml2cpp {

bool isOwnThread(const QObject *object, const char *change)
{
    // Without an application, as when static objects are destroyed, Qt no longer tells threads apart.
    const QThread *own = object->thread();
    if (Q_LIKELY(own == QThread::currentThread()) || !own || !QCoreApplication::instance())
        return true;
    qWarning("qml2cpp: %s: '%s' was refused, because it came from another thread. Hand it to the object's "
             "thread with QMetaObject::invokeMethod(object, [=] { ... }, Qt::QueuedConnection).",
             object->metaObject()->className(), change);
    return false;
}

} // namespace qml2cpp
