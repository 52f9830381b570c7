#include "qmlObjectRef.h"

#include "qmlMembers.h"

namespace qml2cpp {

/// A reference is generated from one version of Qt's types, and another may be running.
static bool checkMember(bool found, const QObject *object, const char *member)
{
    if (!found)
        qWarning("qml2cpp: %s has no member '%s' in this version of Qt", object->metaObject()->className(),
                 member);
    return found;
}

QVariant ObjectRef::qmlReadVariant(const char *property) const
{
    if (!m_qmlObject)
        return {};
    const LiveProperty live(m_qmlObject, property);
    return checkMember(live.exists(), m_qmlObject, property) ? live.read() : QVariant();
}

void ObjectRef::qmlWriteValue(const char *property, const Value &value) const
{
    if (!m_qmlObject || !isOwnThread(m_qmlObject, property))
        return;
    const LiveProperty live(m_qmlObject, property);
    if (checkMember(live.exists(), m_qmlObject, property))
        live.write(value);
}

QVariant ObjectRef::qmlCallWith(const char *method, std::initializer_list<Value> arguments) const
{
    if (!m_qmlObject || !isOwnThread(m_qmlObject, method))
        return {};
    const QMetaMethod live = findOverload(m_qmlObject, method, arguments);
    return checkMember(live.isValid(), m_qmlObject, method) ? invoke(m_qmlObject, live, arguments)
                                                            : QVariant();
}

QMetaObject::Connection ObjectRef::qmlRelay(const char *signal, int parameterCount, const QObject *context,
                                            Receiver receiver) const
{
    if (!m_qmlObject || !context)
        return {};
    QMetaMethod live = findMethod(m_qmlObject, signal, parameterCount, true);
    const QByteArray name(signal);
    if (parameterCount == 0 && name.endsWith("Changed")) {
        const LiveProperty property(m_qmlObject, name.chopped(int(qstrlen("Changed"))).constData());
        property.read(); // an alias listens to its target from its first use
        if (property.exists())
            live = property.handle().property().notifySignal();
        if (property.exists() && !live.isValid())
            return {}; // a constant
    }
    if (!checkMember(live.isValid(), m_qmlObject, signal))
        return {};
    // The relay goes with whichever end goes first.
    auto *relay = new SignalRelay;
    for (const QObject *end : { context, static_cast<const QObject *>(m_qmlObject.data()) }) {
        QObject::connect(end, &QObject::destroyed, relay, [relay] {
            relay->mute();
            if (relay->isDelivering())
                relay->deleteLater();
            else
                delete relay;
        });
    }
    return relay->relay(m_qmlObject, live, std::move(receiver));
}

} // namespace qml2cpp
