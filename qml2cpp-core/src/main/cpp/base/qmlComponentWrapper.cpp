#include "qmlComponentWrapper.h"

#include "qmlMembers.h"

#include <QCoreApplication>
#include <QDebug>
#include <QPointer>
#include <QQmlComponent>
#include <QQmlContext>
#include <QQmlEngine>
#include <QQuickWindow>
#include <QScopedValueRollback>

namespace qml2cpp {

/// The engine of wrappers that are given none. It goes when the application starts to go, while
/// windows can still be destroyed, and the objects on it go first.
class SharedEngine : public QQmlEngine
{
public:
    static SharedEngine *instance(bool create)
    {
        static QPointer<SharedEngine> engine;
        if (!engine && create) {
            engine = new SharedEngine;
            connect(engine, &QQmlEngine::quit, QCoreApplication::instance(), &QCoreApplication::quit,
                    Qt::QueuedConnection);
            connect(engine, &QQmlEngine::exit, QCoreApplication::instance(), &QCoreApplication::exit,
                    Qt::QueuedConnection);
            qAddPostRoutine([] { delete instance(false); });
        }
        return engine;
    }

    /// Its destroyed() comes before the engine starts to come apart.
    QObject herald;
};

} // namespace qml2cpp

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
        return root && context && context->engine() == engine && m_loadedSource == source;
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
            context = m_bridge.prepare(engine);
            const auto *shared = qml2cpp::SharedEngine::instance(false);
            const QObject *herald = engine == shared ? &shared->herald : engine;
            m_engineWatch = QObject::connect(herald, &QObject::destroyed, [this] {
                unload();
                deleteRetired();
            });
            created = m_bridge.singletonName() ? findSingleton(engine) : create(engine);
        }
        if (created && root) {
            m_loadedSource = source;
            m_bridge.settleEarlyValues();
            return true;
        }
        unload();
        return false;
    }

    void unload()
    {
        // The engine aborts if an object is deleted while one of its signal handlers runs.
        const bool busy = m_loading || m_bridge.isDelivering();
        m_bridge.detach();
        QObject::disconnect(m_engineWatch);
        const QList<QPointer<QObject>> owned = { m_bridge.singletonName() ? nullptr : root.data(),
                                                 m_host.data(), context.data() };
        root.clear();
        m_host.clear();
        context.clear();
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
        m_host = new QQuickWindow;
        m_host->resize(item->width() > 0 && item->height() > 0 ? item->size().toSize() : QSize(640, 480));
        m_host->contentItem()->setSize(m_host->size());
        m_bridge.embed(m_host->contentItem(), item);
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

private:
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
        if (attached)
            component.setInitialProperties(object, m_bridge.initialProperties());
        component.completeCreate();
        return attached && (!component.isError() || fail(component.errors()));
    }

    bool findSingleton(QQmlEngine *engine)
    {
        QQmlComponent component(engine);
        const QByteArray text = QByteArray("import QtQml 2.15\nimport \".\" as Here\nQtObject { property "
                                           "QtObject instance: Here.")
                                        .append(m_bridge.singletonName())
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
        const QVariantMap values = m_bridge.initialProperties();
        for (auto value = values.begin(); value != values.end() && root; ++value)
            qml2cpp::LiveProperty(root, value.key().toUtf8().constData())
                    .write(qml2cpp::Value(value.value()));
        return true;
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
        for (const QQmlError &error : causes)
            qWarning().noquote() << error.toString();
        errors.append(causes);
        return false;
    }

    qml2cpp::Bridge &m_bridge;
    QUrl m_loadedSource;
    QPointer<QQuickWindow> m_host;
    QList<QPointer<QObject>> m_retired;
    QMetaObject::Connection m_engineWatch;
    bool m_loading = false;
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

bool QmlComponentWrapper::loadQml(QQmlEngine *engine)
{
    if (!QCoreApplication::instance())
        return m_qmlLoader->fail(QStringLiteral("QML cannot be loaded before the application object exists"));
    if (!engine)
        engine = qml2cpp::SharedEngine::instance(true);
    if (m_qmlLoader->isLoaded(engine))
        return true;
    if (!m_qmlLoader->load(engine))
        return false;
    qmlLoaded();
    return true;
}

void QmlComponentWrapper::unloadQml()
{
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
    m_qmlLoader->source = source;
}

bool QmlComponentWrapper::showQml()
{
    if (!isQmlLoaded() && !loadQml())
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
    return m_qmlLoader->context;
}

void QmlComponentWrapper::qmlLoaded() { }
