// What the classes of declared types are made of.

#ifndef QML2CPP_BASE_QMLDECLARED_H
#define QML2CPP_BASE_QMLDECLARED_H

#include "qmlBackend.h"

#include <QMetaMethod>
#include <QPointer>
#include <QQmlEngine>
#include <QQmlListProperty>

#include <mutex>
#include <vector>

namespace qml2cpp {

/// Checks a subclass that the program may never construct itself, so that nothing else would.
/// One that only C++ creates may be abstract, and gives a pointer as the Member.
template <typename Class, typename Generated, typename Member = Class>
struct Subclass
{
    Member mustImplementEveryFunction;

    static constexpr bool isComplete =
            std::is_base_of_v<
                    Generated,
                    Class> && std::is_same_v<decltype(&Class::metaObject), const QMetaObject *(Class::*)() const>;
};

/// Whether a name still means, in a subclass, the member that QML uses. One that cannot be looked at,
/// being private or overloaded there, passes.
template <typename Class, bool MayOverride, typename Type, typename Generated, typename Lookup>
constexpr bool isNotHidden(Type Generated::*, Lookup)
{
    if constexpr (std::is_invocable_v<Lookup, Class *>) {
        using Owner = std::conditional_t<MayOverride, Class, Generated>;
        return std::is_convertible_v<std::invoke_result_t<Lookup, Class *>, Type Owner::*>;
    } else {
        return true;
    }
}

#define QML2CPP_NOT_HIDDEN_IN(Class, Generated, member, mayOverride)                                         \
    static_assert(qml2cpp::isNotHidden<Class, mayOverride>(                                                  \
                          &Generated::member,                                                                \
                          [](auto *it) -> decltype(&std::remove_pointer_t<decltype(it)>::member) {           \
                              return nullptr;                                                                \
                          }),                                                                                \
                  #Class "::" #member " hides the generated member of that name, so QML would never use it")

#define QML2CPP_NOT_HIDDEN(Class, member, mayOverride)                                                       \
    QML2CPP_NOT_HIDDEN_IN(Class, Class##Generated, member, mayOverride)

/// Emits a signal whenever a property of an object changes. A constant property needs nothing.
QML2CPP_RUNTIME_EXPORT void follow(QObject *source, const char *property, QObject *owner,
                                   const QMetaMethod &signal);

template <typename Owner>
void follow(QObject *source, const char *property, Owner *owner, void (Owner::*signal)())
{
    follow(source, property, owner, QMetaMethod::fromSignal(signal));
}

template <typename Class>
QObject *makeIfPossible()
{
    if constexpr (std::is_default_constructible_v<Class>)
        return new Class;
    else
        return nullptr;
}

/// The objects of one singleton: one for each engine, or the user's for all.
class QML2CPP_RUNTIME_EXPORT Instances
{
public:
    Instances(const char *className, QObject *(*maker)()) : m_className(className), m_make(maker) { }

    /// An object that is made before any engine asks goes to the first that does.
    QObject *get(QQmlEngine *engine);
    void set(QObject *object);

private:
    struct Entry
    {
        QPointer<QObject> object;
        QQmlEngine *engine; // its parent, or null while it waits for one
    };

    QObject *withoutEngine();
    QObject *make(QQmlEngine *engine);

    const char *m_className;
    QObject *(*m_make)();
    std::recursive_mutex m_mutex; // engines may live on different threads
    QPointer<QObject> m_users;
    std::vector<Entry> m_made;
    bool m_making = false;
};

/// The objects in a property, which are not owned. One that is deleted leaves, with a signal.
class QML2CPP_RUNTIME_EXPORT WatchedObjects
{
public:
    WatchedObjects() = default;
    ~WatchedObjects();
    Q_DISABLE_COPY(WatchedObjects)

    template <typename T>
    T *one() const
    {
        return static_cast<T *>(at(0));
    }

    template <typename T>
    QList<T *> all() const
    {
        QList<T *> objects;
        for (const Entry &entry : m_entries) {
            if (entry.object)
                objects.append(static_cast<T *>(entry.object.data()));
        }
        return objects;
    }

    template <typename Owner>
    void assign(QObject *object, Owner *owner, void (Owner::*changed)())
    {
        replace({ object }, owner, static_cast<void (QObject::*)()>(changed));
    }

    template <typename T, typename Owner>
    void assign(const QList<T *> &objects, Owner *owner, void (Owner::*changed)())
    {
        replace(QObjectList(objects.begin(), objects.end()), owner,
                static_cast<void (QObject::*)()>(changed));
    }

    /// The list for QML, which changes it through the owner's setter if there is one.
    template <typename T, auto Setter = nullptr, typename Owner>
    QQmlListProperty<T> listProperty(Owner *owner)
    {
        using List = QQmlListProperty<T>;
        const auto count = [](List *list) { return Size(of(list).m_entries.size()); };
        const auto element = [](List *list, Size position) {
            return static_cast<T *>(of(list).at(position));
        };
        if constexpr (std::is_null_pointer_v<decltype(Setter)>) {
            return List(owner, this, count, element);
        } else {
            const auto append = [](List *list, T *object) {
                (static_cast<Owner *>(list->object)->*Setter)(of(list).template all<T>() << object);
            };
            const auto clear = [](List *list) { (static_cast<Owner *>(list->object)->*Setter)({}); };
            return List(owner, this, append, count, element, clear);
        }
    }

private:
    using Size = decltype(QObjectList().size());

    struct Entry
    {
        QPointer<QObject> object;
        QMetaObject::Connection watch;
    };

    template <typename List>
    static const WatchedObjects &of(List *list)
    {
        return *static_cast<const WatchedObjects *>(list->data);
    }

    QObject *at(Size position) const
    {
        return std::size_t(position) < m_entries.size() ? m_entries[std::size_t(position)].object.data()
                                                        : nullptr;
    }

    void replace(QObjectList objects, QObject *owner, void (QObject::*changed)());
    void release();

    std::vector<Entry> m_entries;
};

} // namespace qml2cpp

#endif
