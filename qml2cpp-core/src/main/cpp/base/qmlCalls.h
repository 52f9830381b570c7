// Calls the methods of a live QML object, found by name.

#ifndef QML2CPP_BASE_QMLCALLS_H
#define QML2CPP_BASE_QMLCALLS_H

#include "qmlValues.h"

#include <QMetaMethod>

#include <initializer_list>

namespace qml2cpp {

/// The signal or other method with this name and number of parameters; invalid if there is none.
QMetaMethod findMethod(const QObject *object, const char *name, int parameterCount, bool signal);

/// Of the methods with this name, the one that the arguments fit best; invalid if there is none.
QMetaMethod findOverload(const QObject *object, const char *name, std::initializer_list<Value> arguments);

/// Calls a method with each argument as the type that the method declares.
QVariant invoke(QObject *object, const QMetaMethod &method, std::initializer_list<Value> arguments);

/// As QObject::inherits, which does not know the classes of QML files.
bool isInstance(const QObject *object, const QByteArray &className);

/// How a parameter is laid out in memory. Qt 5 does not register every pointer and enum.
int storageType(int type, const QByteArray &name);

} // namespace qml2cpp

#endif
