// What generated backends need beyond the conversion of values.

#ifndef QML2CPP_BASE_QMLBACKEND_H
#define QML2CPP_BASE_QMLBACKEND_H

#include "qmlHeldObjects.h"

#include <QJSEngine>
#include <QJSValue>

namespace qml2cpp {

/// A method as a property's value, which lets QML call it by a name that C++ cannot give it.
inline QJSValue methodAsValue(QObject *object, const char *method)
{
    QJSEngine *engine = qjsEngine(object);
    return engine ? engine->newQObject(handOver(object)).property(QString::fromUtf8(method)) : QJSValue();
}

} // namespace qml2cpp

#endif
