// Values and calls that must go through the engine to arrive as a script would have made them.

#ifndef QML2CPP_BASE_QMLSCRIPTVALUES_H
#define QML2CPP_BASE_QMLSCRIPTVALUES_H

#include <QJSEngine>
#include <QVariant>

namespace qml2cpp {

/// As the engine converts it, but a QVariantList is a true array at any depth. From Qt 6.5 on it
/// would be a look-alike, for which Array.isArray() is false.
QJSValue toScript(QJSEngine &engine, const QVariant &value);

/// The form in which a `var` takes a value: itself, unless it needs toScript().
QVariant forVar(QJSEngine *engine, const QVariant &value);

/// Does `object.property = value`.
void assignInScript(QJSEngine &engine, QObject *object, const QString &property, const QVariant &value);

/// Does `object.method(arguments...)`. If that throws, it logs the error and gives no value.
QVariant callInScript(QJSEngine &engine, QObject *object, const QString &method,
                      const QVariantList &arguments);

} // namespace qml2cpp

#endif
