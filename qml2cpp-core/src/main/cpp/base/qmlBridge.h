// What generated code calls to reach its QML. Subclasses have no need of it.

#ifndef QML2CPP_BASE_QMLBRIDGE_H
#define QML2CPP_BASE_QMLBRIDGE_H

#include "qmlArguments.h"

#include <initializer_list>
#include <memory>
#include <vector>

QT_BEGIN_NAMESPACE
class QQmlContext;
class QQmlEngine;
class QQuickItem;
QT_END_NAMESPACE

class QmlComponentWrapper;

namespace qml2cpp {

class QML2CPP_RUNTIME_EXPORT Bridge
{
public:
    explicit Bridge(QObject *wrapper);
    ~Bridge();

    // The generated constructor lists the members. Properties and functions are numbered from 0.

    template <typename Wrapper>
    void addProperty(int number, const char *name, void (Wrapper::*changed)())
    {
        declareProperty(number, name, static_cast<void (QObject::*)()>(changed));
    }

    template <typename Wrapper, typename... Parameters>
    void addSignal(const char *name, void (Wrapper::*slot)(Parameters...))
    {
        declareSignal(name, sizeof...(Parameters),
                      receiverFor(static_cast<void (QObject::*)(Parameters...)>(slot),
                                  std::index_sequence_for<Parameters...>()));
    }

    void addFunction(int number, const char *name, int parameterCount);

    /// A context value, a model or a backend, whose first value a member function gives.
    template <typename Wrapper, typename T>
    void addContextValue(const char *name, T (Wrapper::*initial)())
    {
        declareInitialValue(name, false, providerFor(static_cast<T (QObject::*)()>(initial)));
    }

    template <typename Wrapper, typename T>
    void addRequiredValue(const char *name, T (Wrapper::*initial)())
    {
        declareInitialValue(name, true, providerFor(static_cast<T (QObject::*)()>(initial)));
    }

    /// A backend that the wrapper holds.
    void addContextObject(const char *name, QObject *object);
    void addRequiredObject(const char *name, QObject *object);

    /// A directory in which the engine finds the project's own modules.
    void addImportPath(const char *url);

    /// Makes the wrapper stand for the engine's one instance of a singleton. Its name may follow
    /// the way to the directory that exports it, as in "../Theme".
    void setSingleton(const char *typeName);

    // The generated members are each one of these.

    template <typename T>
    T read(int property) const
    {
        const Reader &reader = m_readers[std::size_t(property)];
        if (Q_UNLIKELY(reader.type != Value::exactType<T>()))
            return fromQml<T>(readVariant(property));
        T value {};
        int status = -1;
        void *arguments[] = { &value, nullptr, &status };
        QMetaObject::metacall(reader.object, QMetaObject::ReadProperty, reader.index, arguments);
        return value;
    }

    template <typename T>
    void write(int property, const T &value)
    {
        writeValue(property, Value(value));
    }

    template <typename Result, typename... Parameters>
    Result call(int function, const Parameters &...arguments)
    {
        [[maybe_unused]] const QVariant result = callWith(function, { Value(arguments)... });
        if constexpr (!std::is_void_v<Result>)
            return fromQml<Result>(result);
    }

    template <typename T>
    T contextValue(const char *name) const
    {
        return fromQml<T>(contextVariant(name));
    }

    template <typename T>
    void setContextValue(const char *name, const T &value)
    {
        setContextVariant(name, toQml(value));
    }

    /// The object with an objectName, never one of the given types, which name themselves so too.
    QObject *object(const char *name, std::initializer_list<const char *> lookalikes = {}) const;

    bool embed(QQuickItem *host, QQuickItem *guest);
    bool embed(QQuickItem *host, QmlComponentWrapper &guest);

private:
    friend class ::QmlComponentWrapper;
    struct State;

    /// Reads a property straight into a variable of its own type. No type matches while unloaded.
    struct Reader
    {
        QObject *object = nullptr;
        int index = -1;
        int type = QMetaType::UnknownType;
    };

    template <typename... Parameters, std::size_t... Positions>
    Receiver receiverFor(void (QObject::*slot)(Parameters...), std::index_sequence<Positions...>) const
    {
        return [wrapper = m_wrapper, slot]([[maybe_unused]] const Arguments &arguments) {
            (wrapper->*slot)(arguments.at<Parameters>(Positions)...);
        };
    }

    template <typename T>
    std::function<QVariant()> providerFor(T (QObject::*initial)()) const
    {
        return [wrapper = m_wrapper, initial] { return toQml((wrapper->*initial)()); };
    }

    void declareProperty(int number, const char *name, void (QObject::*changed)());
    void declareSignal(const char *name, int parameterCount, Receiver receiver);
    void declareInitialValue(const char *name, bool required, std::function<QVariant()> provider);
    QVariant readVariant(int property) const;
    void writeValue(int property, const Value &value);
    QVariant callWith(int function, std::initializer_list<Value> arguments);
    QVariant contextVariant(const char *name) const;
    void setContextVariant(const char *name, const QVariant &value);

    // The steps of a load, which QmlComponentWrapper takes in this order.

    /// Makes the context, with every value that the QML reads from it. An object that exists
    /// already sees only the engine's root context, so for one the values go there.
    QQmlContext *prepare(QQmlEngine *engine, bool objectExists);
    const char *singletonName() const;
    /// Binds to an object that is not yet complete, and returns the members that it lacks.
    QStringList attach(QObject *root);
    /// The values of required properties, and of those that were set before the load.
    QVariantMap initialProperties() const;
    /// Gives the lists among those their elements, which the engine drops from an initial value.
    /// Returns their names.
    QStringList fillInitialLists();
    /// For an object whose maker gave it its first values: what was set, and the wrapper's objects.
    QVariantMap valuesForAttached() const;
    void settleEarlyValues();
    bool isDelivering() const;
    void detach();

    QObject *m_wrapper;
    std::vector<Reader> m_readers;
    std::unique_ptr<State> m_state;
};

} // namespace qml2cpp

#endif
