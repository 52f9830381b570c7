#include "qmlMembers.h"

#include <QJSEngine>
#include <QQmlContext>
#include <QQmlEngine>
#include <QQmlListProperty>
#include <QVarLengthArray>

#if QT_VERSION >= QT_VERSION_CHECK(6, 0, 0)
#include <QProperty>
#endif

namespace qml2cpp {

LiveProperty::LiveProperty(QObject *object, const char *name)
    : m_property(object, QString::fromUtf8(name), qmlContext(object))
{
    if (m_property.isProperty()) {
        m_index = object->metaObject()->indexOfProperty(name);
        m_type = object->metaObject()->property(m_index).userType();
        m_holdsObjects = m_property.propertyTypeCategory() == QQmlProperty::List;
    }
}

QVariant LiveProperty::fit(const QVariant &value) const
{
    return m_holdsObjects && value.userType() == QMetaType::QVariantList
            ? QVariant::fromValue(fromQml<QObjectList>(value))
            : value;
}

void LiveProperty::write(const Value &value) const
{
    QVariant variant = value.toVariant(m_type);
    if (m_holdsObjects)
        variant = fit(variant);
    if (!m_property.write(variant))
        qWarning("qml2cpp: the property '%s' refuses a value of type %s", qUtf8Printable(m_property.name()),
                 variant.typeName());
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

QMetaMethod findMethod(const QObject *object, const char *name, int parameterCount, bool signal)
{
    const QMetaObject *meta = object->metaObject();
    for (int i = meta->methodCount() - 1; i >= 0; --i) { // a derived type's comes last, and wins
        const QMetaMethod method = meta->method(i);
        if (method.parameterCount() == parameterCount
            && (method.methodType() == QMetaMethod::Signal) == signal && method.name() == name)
            return method;
    }
    return {};
}

/// How a parameter is laid out in memory. Qt 5 does not register every pointer and enum.
static int storageType(int type, const QByteArray &name)
{
    if (name.endsWith('*'))
        return QMetaType::QObjectStar;
    const bool isEnum = type == QMetaType::UnknownType
            ? !name.contains('<')
            : QMetaType(type).flags().testFlag(QMetaType::IsEnumeration);
    return isEnum ? int(QMetaType::Int) : type;
}

static bool convertArgument(QVariant &argument, int type, int declared, const QObject *receiver)
{
    if (type == QMetaType::QObjectStar) {
        QObject *object = objectIn(argument);
        const QMetaObject *wanted =
                declared == QMetaType::UnknownType ? nullptr : QMetaType(declared).metaObject();
        argument = QVariant::fromValue(object);
        // A script copes with any object, but C++ that gets the wrong class crashes.
        return !object || !wanted || QByteArray(wanted->className()).contains("_QML")
                || object->inherits(wanted->className());
    }
    if (type == qMetaTypeId<QJSValue>() && qmlEngine(receiver))
        argument = QVariant::fromValue(qmlEngine(receiver)->toScriptValue(argument));
    return type == QMetaType::QVariant || convert(argument, type);
}

/// Lends a list of objects to a function whose parameter is a list property.
static QVariant asListProperty(QObject *receiver, int type, const QVariant &objects, QObjectList *storage)
{
    *storage = fromQml<QObjectList>(objects);
    const QQmlListProperty<QObject> list(receiver, storage);
    return variantOf(type, &list);
}

QVariant invoke(QObject *object, const QMetaMethod &method, std::initializer_list<Value> arguments)
{
    const int count = int(arguments.size());
    const QList<QByteArray> typeNames = method.parameterTypes();
    QVarLengthArray<QVariant, 8> values(count + 1);
    QVarLengthArray<QObjectList, 8> lists(count);
    QVarLengthArray<void *, 8> data(count + 1);
    const auto address = [&](int i, int type) {
        return type == QMetaType::QVariant ? &values[i] : values[i].data();
    };

    const int resultType = storageType(method.returnType(), method.typeName());
    const bool hasResult = resultType != QMetaType::Void && resultType != QMetaType::UnknownType;
    if (hasResult)
        values[0] = variantOf(resultType, nullptr);
    data[0] = hasResult ? address(0, resultType) : nullptr;

    for (int i = 0; i < count; ++i) {
        const int type = storageType(method.parameterType(i), typeNames.at(i));
        values[i + 1] = arguments.begin()[i].toVariant(type);
        if (typeNames.at(i).startsWith("QQmlListProperty<") && type != QMetaType::UnknownType)
            values[i + 1] = asListProperty(object, type, values[i + 1], &lists[i]);
        if (!convertArgument(values[i + 1], type, method.parameterType(i), object)) {
            qWarning("qml2cpp: argument %d of %s has the wrong type", i + 1,
                     method.methodSignature().constData());
            return {};
        }
        data[i + 1] = address(i + 1, type);
    }
    QMetaObject::metacall(object, QMetaObject::InvokeMetaMethod, method.methodIndex(), data.data());
    return values[0];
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
