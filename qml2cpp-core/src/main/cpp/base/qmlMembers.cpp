#include "qmlMembers.h"

#include "qmlScriptValues.h"

#include <QQmlContext>
#include <QQmlEngine>

#if QT_VERSION >= QT_VERSION_CHECK(6, 0, 0)
#include <QProperty>
#endif

namespace qml2cpp {

LiveProperty::LiveProperty(QObject *object, const char *name)
    : m_property(object, QString::fromUtf8(name), qmlContext(object))
{
    if (m_property.isProperty()) {
        m_index = object->metaObject()->indexOfProperty(name);
        const QMetaProperty meta = object->metaObject()->property(m_index);
        m_type = meta.userType();
        if (isListType(meta.typeName()))
            m_kind = isObjectListType(meta.typeName()) ? Kind::Objects : Kind::Values;
        else if (m_type == QMetaType::QVariant && isDeclaredInQml(meta.enclosingMetaObject()))
            m_kind = Kind::Var;
    }
}

// In Qt 6, QQmlProperty takes any list that QML declares for one of objects, and crashes or loses it.

QVariant LiveProperty::read() const
{
    QObject *object = m_property.object();
    return m_kind == Kind::Values ? object->metaObject()->property(m_index).read(object) : m_property.read();
}

QVariant LiveProperty::fit(const QVariant &value) const
{
    if (m_kind == Kind::Var)
        return forVar(qmlEngine(m_property.object()), value);
#if QT_VERSION < QT_VERSION_CHECK(6, 0, 0)
    // Qt 5 crashes if it has to check a first value against a type that a QML file defines.
    if (const QByteArray type = m_property.propertyTypeName(); type.endsWith('*') && type.contains("_QML")) {
        QObject *object = objectIn(value);
        if (object && !isInstance(object, type.chopped(1))) {
            refuse(value);
            object = nullptr;
        }
        return variantOf(m_type, &object);
    }
#endif
    return m_kind == Kind::Objects ? QVariant::fromValue(QObjectList()) : value;
}

void LiveProperty::write(const Value &value) const
{
    if (QQmlEngine *engine = m_kind == Kind::Values ? qmlEngine(m_property.object()) : nullptr) {
        assignInScript(*engine, m_property.object(), m_property.name(), value.toVariant());
        return;
    }
    QVariant variant = value.toVariant(m_type);
    if (m_kind == Kind::Var)
        variant = fit(variant);
    else if (m_kind == Kind::Objects && variant.userType() == QMetaType::QVariantList)
        variant = QVariant::fromValue(fromQml<QObjectList>(variant));
    if (!m_property.write(variant))
        refuse(variant);
}

void LiveProperty::refuse(const QVariant &value) const
{
    qWarning("qml2cpp: the property '%s' refuses a value of type %s", qUtf8Printable(m_property.name()),
             value.typeName());
}

bool LiveProperty::hasCppBinding() const
{
#if QT_VERSION >= QT_VERSION_CHECK(6, 0, 0)
    const QMetaProperty property = m_property.property();
    return property.isBindable() && property.bindable(m_property.object()).hasBinding();
#else
    return false;
#endif
}

int SignalRelay::add(Slot slot)
{
    m_slots.push_back(std::move(slot));
    return QObject::staticMetaObject.methodCount() + int(m_slots.size()) - 1;
}

QMetaObject::Connection SignalRelay::relay(QObject *sender, const QMetaMethod &signal, Receiver receiver)
{
    std::vector<int> types;
    const QList<QByteArray> typeNames = signal.parameterTypes();
    for (int i = 0; i < signal.parameterCount(); ++i)
        types.push_back(storageType(signal.parameterType(i), typeNames.at(i)));
    return QMetaObject::connect(sender, signal.methodIndex(), this,
                                add({ std::move(types), std::move(receiver) }), Qt::DirectConnection);
}

void SignalRelay::relay(const LiveProperty &property, Receiver receiver)
{
    // Unlike a plain connection, this also makes an alias listen to its target.
    property.handle().connectNotifySignal(this, add({ {}, std::move(receiver) }));
}

int SignalRelay::qt_metacall(QMetaObject::Call call, int id, void **data)
{
    id = QObject::qt_metacall(call, id, data);
    if (id < 0 || call != QMetaObject::InvokeMetaMethod)
        return id;
    if (!m_muted) {
        const Slot &slot = m_slots[std::size_t(id)];
        ++m_depth;
        slot.receiver(Arguments(slot.types.data(), data));
        --m_depth;
    }
    return -1;
}

} // namespace qml2cpp
