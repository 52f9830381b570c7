#include "qmlEngines.h"

#include "qmlValues.h"

#include <QBasicTimer>
#include <QCoreApplication>
#include <QFileInfo>
#include <QLibraryInfo>
#include <QPointer>
#include <QQmlAbstractUrlInterceptor>
#include <QQmlFile>
#include <QQmlIncubationController>
#include <QVersionNumber>

namespace qml2cpp {

namespace {

class SharedEngine : public QQmlApplicationEngine
{
public:
    static QPointer<SharedEngine> &instance()
    {
        static QPointer<SharedEngine> engine;
        return engine;
    }

    QObject herald;
};

const char reloadQuery[] = "qml2cpp-reload=";

/// Gives local files a URL that no engine has loaded yet.
class FreshUrls : public QObject, public QQmlAbstractUrlInterceptor
{
public:
    using QObject::QObject;

    void renew()
    {
        static QAtomicInt last; // the compiled files are the process's, and not one engine's
        m_number.storeRelease(++last);
    }

    QUrl intercept(const QUrl &url, DataType type) override
    {
        QUrl fresh = url;
        if (url.isLocalFile() && !url.hasQuery() && (type == QmlFile || type == JavaScriptFile))
            fresh.setQuery(QLatin1String(reloadQuery) + QString::number(m_number.loadAcquire()));
        return fresh;
    }

private:
    QAtomicInt m_number; // which the engine reads in its loader thread
};

/// Stands in for a window's controller. Without one, what is being created would never be finished.
class TimedIncubation : public QObject, public QQmlIncubationController
{
public:
    explicit TimedIncubation(QQmlEngine *owner) : QObject(owner)
    {
        owner->setIncubationController(this);
        TimedIncubation::incubatingObjectCountChanged(incubatingObjectCount());
    }

protected:
    void incubatingObjectCountChanged(int count) override
    {
        if (count == 0)
            m_timer.stop();
        else if (!m_timer.isActive())
            m_timer.start(FrameMilliseconds, this);
    }

    void timerEvent(QTimerEvent *) override { incubateFor(FrameMilliseconds / 3); }

private:
    static constexpr int FrameMilliseconds = 16;

    QBasicTimer m_timer;
};

} // namespace

QQmlApplicationEngine *sharedEngine()
{
    QPointer<SharedEngine> &engine = SharedEngine::instance();
    if (!engine) {
        engine = new SharedEngine;
        engine->setProperty(SharedEngineMark, true);
        qAddPostRoutine([] { delete SharedEngine::instance().data(); });
    }
    return engine;
}

const QObject *heraldOf(const QQmlEngine *engine)
{
    const SharedEngine *shared = SharedEngine::instance();
    return engine == shared ? &shared->herald : engine;
}

void startEngine(QQmlEngine *engine, const QUrl &source)
{
    auto *application = qobject_cast<QQmlApplicationEngine *>(engine);
    if (!application || !application->rootObjects().isEmpty())
        return;
    // The engine takes its translations from beside the last file, so a file without any must not be last.
    const char *const mark = "qml2cpp_translations";
    const QUrl translations = source.resolved(QUrl(QStringLiteral("i18n")));
    const QVariant earlier = application->property(mark);
    if (earlier.isValid()
        && (earlier.toUrl() == translations
            || !QFileInfo::exists(QQmlFile::urlToLocalFileOrQrc(translations))))
        return;
    application->setProperty(mark, translations);
    const QSignalBlocker unseen(application); // by those who wait for objectCreated()
    application->loadData("import QtQml 2.0; QtObject { }",
                          source.resolved(QUrl(QStringLiteral("qml2cpp-start"))));
    const QList<QObject *> created = application->rootObjects();
    qDeleteAll(created);
}

void forgetLoadedFiles(QQmlEngine *engine)
{
    engine->clearComponentCache();
#if QT_VERSION_MAJOR >= 6
    // These versions still take the old compiled file for a URL, as long as an object of it lives.
    const QVersionNumber version = QLibraryInfo::version();
    if (version < QVersionNumber(6, 8, 3) || version >= QVersionNumber(6, 11, 2))
        return;
    const QString name = QStringLiteral("qml2cpp_fresh_urls");
    auto *urls = static_cast<FreshUrls *>(engine->findChild<QObject *>(name, Qt::FindDirectChildrenOnly));
    if (!urls) {
        urls = new FreshUrls(engine);
        urls->setObjectName(name);
        engine->addUrlInterceptor(urls);
    }
    urls->renew();
#endif
}

QQmlError withPlainUrl(QQmlError error)
{
    if (error.url().query().startsWith(QLatin1String(reloadQuery)))
        error.setUrl(error.url().adjusted(QUrl::RemoveQuery));
    return error;
}

void incubateIn(QQuickWindow *window, QQmlEngine *engine)
{
    if (!engine->incubationController())
        engine->setIncubationController(window->incubationController());
    QObject::connect(
            window, &QObject::destroyed, engine,
            [engine] {
                if (!engine->incubationController())
                    new TimedIncubation(engine);
            },
            Qt::QueuedConnection);
}

} // namespace qml2cpp
