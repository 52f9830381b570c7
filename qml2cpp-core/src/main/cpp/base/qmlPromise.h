// Gives QML a promise for the QFuture of an asynchronous function.

#ifndef QML2CPP_BASE_QMLPROMISE_H
#define QML2CPP_BASE_QMLPROMISE_H

#include "qmlValues.h"

#include <QFuture>
#include <QFutureInterface>
#include <QJSValue>

#include <atomic>
#include <functional>
#include <memory>
#include <optional>

namespace qml2cpp {

/// Ends a future as cancelled, with the message that QML's error will have. It needs no exception.
QML2CPP_RUNTIME_EXPORT void failWith(QFutureInterfaceBase &future, const QString &message);

/// The maker of a QFuture, the same on Qt 5 and 6. Copy it into a lambda, and settle it once, from
/// any thread. If its last copy goes before that, the future is cancelled.
template <typename T>
class Promise
{
public:
    QFuture<T> future() const { return m_state->shared.future(); }

    /// Whether somebody has cancelled the future, so that the work can stop.
    bool isCanceled() const { return m_state->shared.isCanceled(); }

    /// Takes the result; or nothing, for a Promise<void>.
    template <typename... Result>
    void resolve(Result &&...result) const
    {
        static_assert(sizeof...(Result) == (std::is_void_v<T> ? 0 : 1), "resolve() takes the one result");
        m_state->settle([&](QFutureInterface<T> &future) {
            (report(future, std::forward<Result>(result)), ...);
            Q_UNUSED(future)
        });
    }

    void reject(const QString &message) const
    {
        m_state->settle([&](QFutureInterface<T> &future) { failWith(future, message); });
    }

private:
    struct State
    {
        State() { shared.reportStarted(); }
        ~State()
        {
            settle([](QFutureInterface<T> &future) { future.reportCanceled(); });
        }
        Q_DISABLE_COPY(State)

        template <typename Outcome>
        void settle(const Outcome &outcome)
        {
            if (!isSettled.exchange(true)) {
                outcome(shared);
                shared.reportFinished();
            }
        }

        QFutureInterface<T> shared;
        std::atomic<bool> isSettled { false };
    };

    template <typename Result>
    static void report(QFutureInterface<T> &future, Result &&result)
    {
        const T converted = std::forward<Result>(result);
        future.reportResult(converted);
    }

    std::shared_ptr<State> m_state = std::make_shared<State>();
};

/// Gives the result of a future that has finished, or nothing if it has none.
using ResultReader = std::function<std::optional<QVariant>()>;

/// A promise of the owner's engine. It is settled on that engine's thread, and rejected if the
/// future fails or is cancelled, or if the owner is deleted first. The future is never cancelled.
QML2CPP_RUNTIME_EXPORT QJSValue promiseFor(QObject *owner, const QFuture<void> &future, ResultReader result);

template <typename T>
QJSValue promiseFor(QObject *owner, const QFuture<T> &future)
{
    if constexpr (std::is_void_v<T>) {
        return promiseFor(owner, future, [] { return QVariant(); });
    } else {
        return promiseFor(owner, QFuture<void>(future), [future]() -> std::optional<QVariant> {
            if (future.resultCount() == 0)
                return std::nullopt;
            return toQml(future.result());
        });
    }
}

} // namespace qml2cpp

#endif
