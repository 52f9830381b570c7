#include "qmlDeclared.h"

#include <QCoreApplication>
#include <QMetaProperty>
#include <QScopedValueRollback>

#include <algorithm>

namespace qml2cpp {

/// The engine for which a singleton is being constructed. That constructor may ask for others.
static thread_local QQmlEngine *servedEngine = nullptr;

void follow(QObject *source, const char *property, QObject *owner, const QMetaMethod &signal)
{
    const QMetaObject *meta = source->metaObject();
    const QMetaProperty found = meta->property(meta->indexOfProperty(property));
    if (found.hasNotifySignal())
        QObject::connect(source, found.notifySignal(), owner, signal);
}

QObject *Instances::get(QQmlEngine *engine)
{
    const std::lock_guard<std::recursive_mutex> lock(m_mutex);
    if (m_users)
        return m_users;
    m_made.erase(
            std::remove_if(m_made.begin(), m_made.end(), [](const Entry &entry) { return !entry.object; }),
            m_made.end());
    if (!engine && !servedEngine)
        return withoutEngine();
    engine = engine ? engine : servedEngine;
    for (const Entry &entry : m_made) {
        if (entry.engine == engine)
            return entry.object;
    }
    for (Entry &entry : m_made) {
        if (!entry.engine && entry.object->thread() == engine->thread()) {
            entry.engine = engine;
            entry.object->setParent(engine);
            return entry.object;
        }
    }
    return make(engine);
}

QObject *Instances::withoutEngine()
{
    for (const Entry &entry : m_made) {
        if (entry.engine && entry.engine->property(SharedEngineMark).isValid())
            return entry.object;
    }
    if (m_made.size() > 1)
        qWarning("qml2cpp: several engines have a %s; pass one to instance()", m_className);
    return m_made.empty() ? make(nullptr) : m_made.front().object.data();
}

QObject *Instances::make(QQmlEngine *engine)
{
    if (m_making) {
        qWarning("qml2cpp: %s::instance() was called while that object was being constructed", m_className);
        return nullptr;
    }
    const QScopedValueRollback<bool> making(m_making, true);
    const QScopedValueRollback<QQmlEngine *> serving(servedEngine, engine);
    QObject *object = m_make();
    if (!object) {
        qWarning("qml2cpp: %s has no default constructor, so call %s::setInstance() before it is used",
                 m_className, m_className);
        return nullptr;
    }
    QObject *application = QCoreApplication::instance();
    if (engine || (application && application->thread() == object->thread()))
        object->setParent(engine ? engine : application);
    QQmlEngine::setObjectOwnership(object, QQmlEngine::CppOwnership);
    m_made.push_back({ object, engine });
    return object;
}

void Instances::set(QObject *object)
{
    const std::lock_guard<std::recursive_mutex> lock(m_mutex);
    const auto isInUse = [object](const Entry &entry) { return entry.object && entry.object != object; };
    if (object && (std::any_of(m_made.begin(), m_made.end(), isInUse) || (m_users && m_users != object)))
        qWarning("qml2cpp: %s::setInstance() came after another object was given out, and QML that has that "
                 "one keeps it",
                 m_className);
    if (object)
        QQmlEngine::setObjectOwnership(object, QQmlEngine::CppOwnership);
    m_users = object;
}

WatchedObjects::~WatchedObjects()
{
    release();
}

void WatchedObjects::release()
{
    for (Entry &entry : m_entries)
        QObject::disconnect(entry.watch);
    m_entries.clear();
}

void WatchedObjects::replace(QObjectList objects, QObject *owner, void (QObject::*changed)())
{
    objects.removeAll(nullptr);
    if (objects == all<QObject>() && std::size_t(objects.size()) == m_entries.size())
        return;
    release();
    for (QObject *object : std::as_const(objects)) {
        const auto leave = [this, owner, changed] { replace(all<QObject>(), owner, changed); };
        m_entries.push_back({ object, QObject::connect(object, &QObject::destroyed, owner, leave) });
    }
    (owner->*changed)();
}

} // namespace qml2cpp
