#include "qmlEngines.h"

#include "qmlValues.h"

#include <QBasicTimer>
#include <QCoreApplication>
#include <QFileInfo>
#include <QPointer>
#include <QQmlFile>
#include <QQmlIncubationController>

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
