// Makes a wrapper's engine behave as a QQmlApplicationEngine does for the file that it loads.

#ifndef QML2CPP_BASE_QMLENGINES_H
#define QML2CPP_BASE_QMLENGINES_H

#include <QQmlApplicationEngine>
#include <QQuickWindow>

namespace qml2cpp {

/// The engine of wrappers that are given none. It goes when the application starts to go, while
/// windows can still be destroyed, and the objects on it go first.
QQmlApplicationEngine *sharedEngine();

/// An object whose destroyed() comes before the engine starts to come apart, if it can have one.
const QObject *heraldOf(const QQmlEngine *engine);

/// A QQmlApplicationEngine sets up file selectors, translations and Qt.quit() only when it loads a
/// file itself. This has it load an empty one beside the source. Any other engine is left alone.
void startEngine(QQmlEngine *engine, const QUrl &source);

/// Makes the engine read its files again, even those that it still has objects of.
void forgetLoadedFiles(QQmlEngine *engine);

/// An error as it would be without forgetLoadedFiles(), which may add to the URLs of files.
QQmlError withPlainUrl(QQmlError error);

/// Lets the engine create objects between a window's frames, and go on doing so without the window.
void incubateIn(QQuickWindow *window, QQmlEngine *engine);

} // namespace qml2cpp

#endif
