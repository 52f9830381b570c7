#include "qmlPromise.h"

#include <QException>
#include <QFutureWatcher>
#include <QJSEngine>
#include <QPointer>
#include <QQmlEngine>
#include <QTimer>

#include <exception>

namespace qml2cpp {

namespace {

/// Starts the progress text of a future that failWith() has ended.
constexpr char FailureMark[] = "qml2cpp failure: ";

/// A future with an exception is cancelled first and finished next, and only then can it be asked
/// without blocking. One that is merely cancelled may never finish.
constexpr int MillisecondsToFinish = 100;

QJSEngine *engineOf(QObject *object)
{
    for (; object; object = object->parent()) {
        QJSEngine *engine = qobject_cast<QJSEngine *>(object);
        engine = engine ? engine : qjsEngine(object);
        if ((engine = engine ? engine : qmlEngine(object)))
            return engine;
    }
    return nullptr;
}

/// An object with a new promise, and with the functions resolve and reject that settle it.
QJSValue makeDeferred(QJSEngine *engine)
{
    constexpr char key[] = "qml2cpp_deferred";
    QJSValue maker = engine->property(key).value<QJSValue>();
    if (!maker.isCallable()) {
        maker = engine->evaluate(QStringLiteral(
                "(function () { var d = {}; d.promise = new Promise(function (resolve, reject) {"
                " d.resolve = resolve; d.reject = reject }); return d })"));
        engine->setProperty(key, QVariant::fromValue(maker));
    }
    return maker.call();
}

#ifndef QT_NO_EXCEPTIONS
/// The message of the exception that is being handled.
QString currentMessage()
{
    try {
        throw;
#if QT_VERSION_MAJOR >= 6
    } catch (const QUnhandledException &wrapper) { // in which QtConcurrent puts what is no QException
        try {
            if (wrapper.exception())
                std::rethrow_exception(wrapper.exception());
        } catch (...) {
            return currentMessage();
        }
#endif
    } catch (const std::exception &thrown) {
        return QString::fromUtf8(thrown.what());
    } catch (...) {
    }
    return QStringLiteral("the call failed");
}
#endif

/// Why a cancelled future has no result.
QString failureOf(QFuture<void> future)
{
#ifndef QT_NO_EXCEPTIONS
    try {
        if (future.isFinished())
            future.waitForFinished();
    } catch (...) {
        return currentMessage();
    }
#endif
    const QString text = future.progressText();
    const QLatin1String mark(FailureMark);
    return text.startsWith(mark) ? text.mid(mark.size()) : QStringLiteral("the call was cancelled");
}

/// Settles one promise, and then deletes itself. It is a child of the engine, and so goes with it.
class PendingCall : public QFutureWatcher<void>
{
public:
    PendingCall(QJSEngine *engine, QObject *owner, QJSValue deferred, ResultReader result)
        : QFutureWatcher<void>(engine),
          m_engine(engine),
          m_owner(owner),
          m_deferred(std::move(deferred)),
          m_result(std::move(result))
    {
        connect(this, &QFutureWatcherBase::finished, this, &PendingCall::settle);
        connect(this, &QFutureWatcherBase::canceled, this,
                [this] { QTimer::singleShot(MillisecondsToFinish, this, &PendingCall::settle); });
        // No script may run while an object is being deleted, which the collector may be doing.
        connect(owner, &QObject::destroyed, this, &PendingCall::settle, Qt::QueuedConnection);
    }

private:
    void settle()
    {
        if (std::exchange(m_isSettled, true))
            return;
        deleteLater();
        if (!m_owner)
            reject(QStringLiteral("the object was deleted"));
        else if (isCanceled())
            reject(failureOf(future()));
        else if (const std::optional<QVariant> result = m_result())
            call("resolve", m_engine->toScriptValue(withoutEnums(*result)));
        else
            reject(QStringLiteral("the call gave no result"));
    }

    void reject(const QString &message)
    {
        call("reject", m_engine->newErrorObject(QJSValue::GenericError, message));
    }

    void call(const char *function, const QJSValue &argument)
    {
        m_deferred.property(QLatin1String(function)).call({ argument });
    }

    QJSEngine *m_engine;
    QPointer<QObject> m_owner;
    QJSValue m_deferred;
    ResultReader m_result;
    bool m_isSettled = false;
};

} // namespace

void failWith(QFutureInterfaceBase &future, const QString &message)
{
    future.setProgressValueAndText(future.progressValue() + 1, QLatin1String(FailureMark) + message);
    future.reportCanceled();
}

QJSValue promiseFor(QObject *owner, const QFuture<void> &future, ResultReader result)
{
    QJSEngine *engine = engineOf(owner);
    if (!engine) {
        qWarning("qml2cpp: no engine has this %s, so its function gives no promise",
                 owner->metaObject()->className());
        return {};
    }
    const QJSValue deferred = makeDeferred(engine);
    (new PendingCall(engine, owner, deferred, std::move(result)))->setFuture(future);
    return deferred.property(QStringLiteral("promise"));
}

} // namespace qml2cpp
