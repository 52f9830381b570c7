// The base of every generated wrapper: loads one QML file and owns the object that it makes.

#ifndef QML2CPP_BASE_QMLCOMPONENTWRAPPER_H
#define QML2CPP_BASE_QMLCOMPONENTWRAPPER_H

#include "qmlBridge.h"

#include <QQmlError>
#include <QQuickItem>
#include <QUrl>

QT_BEGIN_NAMESPACE
class QQmlApplicationEngine;
QT_END_NAMESPACE

class QML2CPP_RUNTIME_EXPORT QmlComponentWrapper : public QObject
{
    Q_OBJECT

public:
    ~QmlComponentWrapper() override;

    /// Creates the object in a context of its own. Null means one engine that all wrappers share.
    /// Does nothing if the same source is loaded on that engine already. On failure it logs
    /// qmlErrors() and returns false.
    bool loadQml(QQmlEngine *engine = nullptr);

    /// Loads again on the same engine, from the files as they are now, and shows the result where the
    /// old object was. If they do not compile, the old object stays and the result is false.
    bool reloadQml();

    /// Drives an object that someone else made and owns, such as the root of a QQuickView. It fails
    /// as a load does if the object lacks a member.
    bool attachQml(QObject *root);

    /// The engine that wrappers share, to add an image provider or an import path before a load.
    /// It needs the application object.
    static QQmlApplicationEngine *sharedQmlEngine();

    /// Destroys the object, or lets go of an attached one. No signal of it arrives after this.
    void unloadQml();

    bool isQmlLoaded() const;

    /// Why the last load failed.
    QList<QQmlError> qmlErrors() const;

    /// Makes the next load read another local file or resource, which must have the same members.
    void setQmlSource(const QUrl &source);

    /// Loads if needed, and shows a window root, or an item root in a window of its own.
    bool showQml();

    /// The root object. It and the three below are null while nothing is loaded.
    QObject *component() const;
    QQuickItem *qmlItem() const;
    /// The root if it is a window, else the window that the root item is in.
    QQuickWindow *qmlWindow() const;
    QQmlContext *qmlContext() const;

protected:
    QmlComponentWrapper(const char *url, QObject *parent);

    /// Called after each successful load or attachment.
    virtual void qmlLoaded();

    /// For generated code.
    qml2cpp::Bridge &qmlBridge() { return m_qmlBridge; }
    const qml2cpp::Bridge &qmlBridge() const { return m_qmlBridge; }

private:
    class QmlLoader;

    qml2cpp::Bridge m_qmlBridge;
    std::unique_ptr<QmlLoader> m_qmlLoader;
};

#endif
