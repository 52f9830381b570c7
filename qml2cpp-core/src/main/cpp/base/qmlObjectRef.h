// The base of typed references: a handle to a QML object that may be gone.

#ifndef QML2CPP_BASE_QMLOBJECTREF_H
#define QML2CPP_BASE_QMLOBJECTREF_H

#include "qmlArguments.h"

#include <QPointer>

#include <initializer_list>

namespace qml2cpp {

/// While there is no object, reads give a default value, and writes and calls do nothing.
class QML2CPP_RUNTIME_EXPORT ObjectRef
{
public:
    explicit ObjectRef(QObject *object = nullptr) : m_qmlObject(object) { }

    /// The object, or null if there is none now.
    QObject *qmlObject() const { return m_qmlObject; }
    explicit operator bool() const { return !m_qmlObject.isNull(); }

protected:
    template <typename T>
    T qmlRead(const char *property) const
    {
        return fromQml<T>(qmlReadVariant(property));
    }

    template <typename T>
    void qmlWrite(const char *property, const T &value) const
    {
        qmlWriteValue(property, Value(value));
    }

    template <typename Result, typename... Parameters>
    Result qmlCall(const char *method, const Parameters &...arguments) const
    {
        [[maybe_unused]] const QVariant result = qmlCallWith(method, { Value(arguments)... });
        if constexpr (!std::is_void_v<Result>)
            return fromQml<Result>(result);
    }

    /// As with QObject::connect, the functor may take fewer arguments than the signal has, and the
    /// connection ends with the context.
    template <typename... Parameters, typename Functor>
    QMetaObject::Connection qmlConnect(const char *signal, const QObject *context, Functor functor) const
    {
        return qmlRelay(signal, sizeof...(Parameters), context,
                        [functor = std::move(functor)](const Arguments &arguments) mutable {
                            qmlDeliver<Functor, Parameters...>(functor, arguments);
                        });
    }

private:
    template <typename Functor, typename Next = void, typename... Rest, typename... Taken>
    static void qmlDeliver(Functor &functor, [[maybe_unused]] const Arguments &arguments, Taken... taken)
    {
        if constexpr (std::is_invocable_v<Functor &, Taken...>) {
            functor(std::move(taken)...);
        } else {
            static_assert(!std::is_void_v<Next>, "the functor's parameters do not match the signal's");
            qmlDeliver<Functor, Rest...>(functor, arguments, std::move(taken)...,
                                         arguments.at<Next>(sizeof...(Taken)));
        }
    }

    QVariant qmlReadVariant(const char *property) const;
    void qmlWriteValue(const char *property, const Value &value) const;
    QVariant qmlCallWith(const char *method, std::initializer_list<Value> arguments) const;
    QMetaObject::Connection qmlRelay(const char *signal, int parameterCount, const QObject *context,
                                     Receiver receiver) const;

    QPointer<QObject> m_qmlObject;
};

} // namespace qml2cpp

#endif
