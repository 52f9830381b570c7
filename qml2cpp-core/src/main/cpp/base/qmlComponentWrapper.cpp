#include "qmlComponentWrapper.h"

#include "qmlEngines.h"
#include "qmlMembers.h"

#include <QCoreApplication>
#include <QDebug>
#include <QPointer>
#include <QQmlComponent>
#include <QQmlContext>
#include <QQmlEngine>
#include <QQuickWindow>
#include <QScopedValueRollback>

/// The life of the QML object, from the source's URL to its deletion.
class QmlComponentWrapper::QmlLoader
{
public:
    QmlLoader(qml2cpp::Bridge &owner, QUrl url) : source(std::move(url)), m_bridge(owner) { }

    ~QmlLoader()
    {
        unload();
        deleteRetired();
    }

    bool isLoaded(const QQmlEngine *engine) const
    {
        return root && context && context->engine() == engine && m_loadedSource == source && !m_attached;
    }

    bool load(QQmlEngine *engine)
    {
        if (m_loading)
            return fail(QStringLiteral("loadQml() was called while the QML was loading"));
        unload();
        errors.clear();
        bool created = false;
        {
            const QScopedValueRollback<bool> loading(m_loading, true);
            lastEngine = engine;
            qml2cpp::startEngine(engine, source);
            prepare(engine, m_bridge.singletonName() != nullptr);
            created = m_bridge.singletonName() ? findSingleton(engine) : create(engine);
        }
        if (created && root) {
            m_loadedSource = source;
            m_bridge.settleEarlyValues();
            if (auto *window = qobject_cast<QQuickWindow *>(root); window && isApplication(engine))
                qml2cpp::incubateIn(window, engine);
            return true;
        }
        unload();
        return false;
    }

    bool adopt(QObject *object)
    {
        if (m_loading)
            return fail(QStringLiteral("attachQml() was called while the QML was loading"));
        const QPointer<QObject> guest = object; // which may be a part of what is loaded now
        unload();
        errors.clear();
        QQmlEngine *engine = guest ? qmlEngine(guest) : nullptr;
        if (!engine)
            return fail(QStringLiteral("attachQml() needs an object that a QML engine has made"));
        m_attached = true;
        root = object;
        {
            const QScopedValueRollback<bool> loading(m_loading, true);
            if (attach(object)) {
                prepare(engine, true);
                writeInitialValues(m_bridge.valuesForAttached());
            }
        }
        if (!errors.isEmpty() || !root) {
            unload();
            return false;
        }
        m_bridge.settleEarlyValues();
        return true;
    }

    bool isAttached() const { return m_attached; }

    /// Loads anew from the files as they are now, and puts the new object where the old one was.
    bool reload(QQmlEngine *engine)
    {
        if (m_loading)
            return fail(QStringLiteral("reloadQml() was called while the QML was loading"));
        errors.clear();
        if (m_bridge.singletonName())
            return fail(QStringLiteral("a singleton cannot be reloaded: the engine keeps its one instance"));
        qml2cpp::forgetLoadedFiles(engine);
        qml2cpp::startEngine(engine, source);
        if (const QQmlComponent trial(engine, source, QQmlComponent::PreferSynchronous); trial.isError())
            return fail(trial.errors()); // and what is loaded stays
        if (const auto *item = qobject_cast<QQuickItem *>(root))
            m_place.parent = item->parentItem();
        if (const auto *window = qobject_cast<QQuickWindow *>(root); window && window->isVisible())
            m_place.geometry = window->geometry();

        // A failed load keeps the place, and the window that it is in, for the next try.
        const Place place = m_place;
        const QPointer<QQuickWindow> window = std::exchange(m_host, nullptr);
        const bool loaded = load(engine);
        m_host = window;
        m_place = loaded ? Place() : place;
        if (auto *item = qobject_cast<QQuickItem *>(root); item && place.parent)
            m_bridge.embed(place.parent, item);
        if (auto *shown = qobject_cast<QQuickWindow *>(root); shown && place.geometry.isValid()) {
            shown->setGeometry(place.geometry);
            shown->setVisible(true);
        }
        return loaded;
    }

    void unload()
    {
        // The engine aborts if an object is deleted while one of its signal handlers runs.
        const bool busy = m_loading || m_bridge.isDelivering();
        m_bridge.detach();
        QObject::disconnect(m_engineWatch);
        const QList<QPointer<QObject>> owned = { m_bridge.singletonName() || m_attached ? nullptr
                                                                                        : root.data(),
                                                 m_host.data(), context.data() };
        root.clear();
        m_host.clear();
        context.clear();
        m_place = {};
        m_attached = false;
        for (const QPointer<QObject> &object : owned) {
            if (object && busy) {
                m_retired.append(object);
                object->deleteLater();
            } else {
                delete object.data();
            }
        }
    }

    void deleteRetired()
    {
        while (!m_retired.isEmpty())
            delete m_retired.takeFirst().data();
    }

    /// Puts an item in a window of its own, which it then fills.
    void host(QQuickItem *item)
    {
        if (!m_host)
            m_host = new QQuickWindow;
        m_host->resize(item->width() > 0 && item->height() > 0 ? item->size().toSize() : QSize(640, 480));
        m_host->contentItem()->setSize(m_host->size());
        m_bridge.embed(m_host->contentItem(), item);
        if (isApplication(lastEngine))
            qml2cpp::incubateIn(m_host, lastEngine);
    }

    bool fail(const QString &description)
    {
        QQmlError error;
        error.setUrl(source);
        error.setDescription(description);
        return fail({ error });
    }

    QUrl source;
    QList<QQmlError> errors;
    QPointer<QObject> root;
    QPointer<QQmlContext> context;
    QPointer<QQmlEngine> lastEngine;

private:
    /// Where the root was shown: an item in its parent, a window on the screen.
    struct Place
    {
        QPointer<QQuickItem> parent;
        QRect geometry;
    };

    static bool isApplication(const QQmlEngine *engine)
    {
        return qobject_cast<const QQmlApplicationEngine *>(engine);
    }

    void prepare(QQmlEngine *engine, bool objectExists)
    {
        context = m_bridge.prepare(engine, objectExists);
        m_engineWatch = QObject::connect(
                qml2cpp::heraldOf(engine), &QObject::destroyed, m_bridge.m_wrapper,
                [this] {
                    unload();
                    deleteRetired();
                },
                Qt::DirectConnection);
    }

    bool create(QQmlEngine *engine)
    {
        QQmlComponent component(engine, source, QQmlComponent::PreferSynchronous);
        if (component.isLoading())
            return fail(QStringLiteral("only local files and resources can be loaded"));
        // Between these two steps no binding or handler has run, so no signal is missed.
        QObject *object = component.isReady() ? component.beginCreate(context) : nullptr;
        if (!object)
            return fail(component.errors());
        root = object;
        const bool attached = attach(object);
        QStringList lists;
        if (attached) {
            component.setInitialProperties(object, m_bridge.initialProperties());
            lists = m_bridge.fillInitialLists();
        }
        component.completeCreate();
        QList<QQmlError> causes = component.errors();
        // Qt 5 takes no first value for a list of a QML file's type, but that list is filled by now.
        const auto isMended = [&lists](const QQmlError &error) {
            return lists.contains(
                    error.description().remove(QStringLiteral("Could not set initial property ")));
        };
        causes.erase(std::remove_if(causes.begin(), causes.end(), isMended), causes.end());
        return attached && (causes.isEmpty() || fail(causes));
    }

    bool findSingleton(QQmlEngine *engine)
    {
        QQmlComponent component(engine);
        const QByteArray name = m_bridge.singletonName();
        const auto start = name.lastIndexOf('/') + 1;
        const QByteArray text = QByteArray("import QtQml 2.15\nimport \"")
                                        .append(start == 0 ? QByteArray(".") : name.left(start - 1))
                                        .append("\" as Here\nQtObject { property QtObject instance: Here.")
                                        .append(name.mid(start))
                                        .append(" }");
        component.setData(text, source.resolved(QUrl(QStringLiteral("qml2cpp-singleton"))));
        const std::unique_ptr<QObject> holder(component.isReady() ? component.create() : nullptr);
        if (!holder)
            return fail(component.errors());
        root = holder->property("instance").value<QObject *>();
        if (!root)
            return fail(QStringLiteral("the singleton could not be created"));
        if (!attach(root))
            return false;
        writeInitialValues(m_bridge.initialProperties());
        m_bridge.fillInitialLists();
        return true;
    }

    void writeInitialValues(const QVariantMap &values)
    {
        for (auto value = values.begin(); value != values.end() && root; ++value)
            qml2cpp::LiveProperty(root, value.key().toUtf8().constData())
                    .write(qml2cpp::Value(value.value()));
    }

    bool attach(QObject *object)
    {
        const QStringList missing = m_bridge.attach(object);
        for (const QString &member : missing)
            fail(QStringLiteral("the QML has no %1, which the C++ was generated for").arg(member));
        return missing.isEmpty();
    }

    bool fail(const QList<QQmlError> &causes)
    {
        for (const QQmlError &cause : causes) {
            errors.append(qml2cpp::withPlainUrl(cause));
            qWarning().noquote() << errors.constLast().toString();
        }
        return false;
    }

    qml2cpp::Bridge &m_bridge;
    QUrl m_loadedSource;
    QPointer<QQuickWindow> m_host;
    Place m_place;
    QList<QPointer<QObject>> m_retired;
    QMetaObject::Connection m_engineWatch;
    bool m_loading = false;
    bool m_attached = false;
};

QmlComponentWrapper::QmlComponentWrapper(const char *url, QObject *parent)
    : QObject(parent),
      m_qmlBridge(this),
      m_qmlLoader(std::make_unique<QmlLoader>(m_qmlBridge, QUrl::fromEncoded(url)))
{
}

QmlComponentWrapper::~QmlComponentWrapper()
{
    m_qmlLoader->unload();
}

QQmlApplicationEngine *QmlComponentWrapper::sharedQmlEngine()
{
    if (QCoreApplication::instance())
        return qml2cpp::sharedEngine();
    qWarning("qml2cpp: there is no engine before the application object exists");
    return nullptr;
}

bool QmlComponentWrapper::loadQml(QQmlEngine *engine)
{
    if (!qml2cpp::isOwnThread(this, "loadQml"))
        return false;
    if (!QCoreApplication::instance())
        return m_qmlLoader->fail(QStringLiteral("QML cannot be loaded before the application object exists"));
    if (!engine)
        engine = sharedQmlEngine();
    if (!qml2cpp::isOwnThread(engine, "loadQml"))
        return false;
    if (m_qmlLoader->isLoaded(engine))
        return true;
    if (!m_qmlLoader->load(engine))
        return false;
    qmlLoaded();
    return true;
}

bool QmlComponentWrapper::attachQml(QObject *root)
{
    if (!qml2cpp::isOwnThread(this, "attachQml") || (root && !qml2cpp::isOwnThread(root, "attachQml")))
        return false;
    if (root && root == component())
        return true;
    if (!m_qmlLoader->adopt(root))
        return false;
    qmlLoaded();
    return true;
}

bool QmlComponentWrapper::reloadQml()
{
    if (!qml2cpp::isOwnThread(this, "reloadQml"))
        return false;
    if (m_qmlLoader->isAttached())
        return m_qmlLoader->fail(
                QStringLiteral("an attached object cannot be reloaded: it is not the wrapper's"));
    if (!m_qmlLoader->lastEngine)
        return loadQml();
    if (!m_qmlLoader->reload(m_qmlLoader->lastEngine))
        return false;
    qmlLoaded();
    return true;
}

void QmlComponentWrapper::unloadQml()
{
    if (qml2cpp::isOwnThread(this, "unloadQml"))
        m_qmlLoader->unload();
}

bool QmlComponentWrapper::isQmlLoaded() const
{
    return component() != nullptr;
}

QList<QQmlError> QmlComponentWrapper::qmlErrors() const
{
    return m_qmlLoader->errors;
}

void QmlComponentWrapper::setQmlSource(const QUrl &source)
{
    if (qml2cpp::isOwnThread(this, "setQmlSource"))
        m_qmlLoader->source = source;
}

bool QmlComponentWrapper::showQml()
{
    if (!qml2cpp::isOwnThread(this, "showQml") || (!isQmlLoaded() && !loadQml()))
        return false;
    if (qmlItem() && !qmlWindow())
        m_qmlLoader->host(qmlItem());
    QQuickWindow *window = qmlWindow();
    if (!window)
        return m_qmlLoader->fail(
                QStringLiteral("the root is neither a window nor an item, so there is nothing to show"));
    window->setVisible(true);
    return true;
}

QObject *QmlComponentWrapper::component() const
{
    return m_qmlLoader->root;
}

QQuickItem *QmlComponentWrapper::qmlItem() const
{
    return qobject_cast<QQuickItem *>(component());
}

QQuickWindow *QmlComponentWrapper::qmlWindow() const
{
    return qmlItem() ? qmlItem()->window() : qobject_cast<QQuickWindow *>(component());
}

QQmlContext *QmlComponentWrapper::qmlContext() const
{
    if (m_qmlLoader->isAttached())
        return component() ? QQmlEngine::contextForObject(component()) : nullptr;
    return m_qmlLoader->context;
}

void QmlComponentWrapper::qmlLoaded() { }
