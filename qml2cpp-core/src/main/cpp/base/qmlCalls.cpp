#include "qmlCalls.h"

#include "qmlScriptValues.h"

#include <QQmlEngine>
#include <QVarLengthArray>

namespace qml2cpp {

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

int storageType(int type, const QByteArray &name)
{
    if (name.endsWith('*'))
        return QMetaType::QObjectStar;
    const bool isEnum = type == QMetaType::UnknownType
            ? !name.contains('<')
            : QMetaType(type).flags().testFlag(QMetaType::IsEnumeration);
    return isEnum ? int(QMetaType::Int) : type;
}

bool isInstance(const QObject *object, const QByteArray &className)
{
    const QMetaObject *meta = object->metaObject();
    while (meta && className != meta->className())
        meta = meta->superClass();
    return meta != nullptr;
}

/// Whether it takes any arguments, and reads them from the script's own call.
static bool isScriptOnly(const QList<QByteArray> &parameterTypes)
{
    return parameterTypes.size() == 1 && parameterTypes.first().startsWith("QQmlV4Function");
}

/// A script copes with any object, but C++ that gets the wrong class crashes.
static bool canPointAt(const QByteArray &pointer, const QObject *object)
{
    const QByteArray name = pointer.mid(pointer.startsWith("const ") ? 6 : 0).chopped(1);
    return !object || name.contains("_QML") || isInstance(object, name);
}

/// 2 if the parameter has the argument's own type, 1 if it can take it, else 0.
static int fit(const Value &argument, int declared, const QByteArray &name)
{
    const int type = storageType(declared, name);
    QVariant value = argument.toVariant(type);
    if (type == QMetaType::QObjectStar)
        return value.userType() == type && canPointAt(name, objectIn(value)) ? 2 : 0;
    if (value.userType() == type)
        return 2;
    return type == QMetaType::QVariant || type == qMetaTypeId<QJSValue>() || isListType(name)
            || convert(value, type);
}

QMetaMethod findOverload(const QObject *object, const char *name, std::initializer_list<Value> arguments)
{
    QMetaMethod best;
    int bestScore = -2;
    const QMetaObject *meta = object->metaObject();
    for (int i = meta->methodCount() - 1; i >= 0; --i) { // a derived type's comes last, and wins a tie
        const QMetaMethod method = meta->method(i);
        if (method.methodType() == QMetaMethod::Signal || method.name() != name)
            continue;
        const QList<QByteArray> types = method.parameterTypes();
        if (!isScriptOnly(types) && std::size_t(types.size()) != arguments.size())
            continue;
        int score = 0;
        for (int j = 0; j < types.size() && score >= 0 && !isScriptOnly(types); ++j) {
            const int points = fit(arguments.begin()[j], method.parameterType(j), types.at(j));
            score = points == 0 ? -1 : score + points;
        }
        if (score > bestScore) {
            best = method;
            bestScore = score;
        }
    }
    return best;
}

static bool convertArgument(QVariant &argument, int type, const QByteArray &name, const QObject *receiver)
{
    if (type == QMetaType::QObjectStar) {
        argument = QVariant::fromValue(objectIn(argument));
        return canPointAt(name, objectIn(argument));
    }
    if (type == qMetaTypeId<QJSValue>() && qmlEngine(receiver))
        argument = QVariant::fromValue(toScript(*qmlEngine(receiver), argument));
    return type == QMetaType::QVariant || convert(argument, type);
}

/// Only the engine can make every kind of list, and keep a list of objects alive for a call.
static bool needsEngine(const QMetaMethod &method, const QList<QByteArray> &parameterTypes)
{
    const QByteArray result = method.typeName();
    if (QT_VERSION_MAJOR < 6 && (result == "QUrl" || result.contains("_QML"))) // which Qt 5 would drop
        return true;
    return isScriptOnly(parameterTypes) || isListType(result)
            || std::any_of(parameterTypes.begin(), parameterTypes.end(), isListType);
}

QVariant invoke(QObject *object, const QMetaMethod &method, std::initializer_list<Value> arguments)
{
    const QList<QByteArray> typeNames = method.parameterTypes();
    if (QQmlEngine *engine = needsEngine(method, typeNames) ? qmlEngine(object) : nullptr) {
        QVariantList given;
        for (const Value &argument : arguments)
            given.append(argument.toVariant());
        return callInScript(*engine, object, QString::fromUtf8(method.name()), given);
    }
    if (isScriptOnly(typeNames))
        return {}; // and its engine is gone

    const int count = int(arguments.size());
    QVarLengthArray<QVariant, 8> values(count + 1);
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
        if (!convertArgument(values[i + 1], type, typeNames.at(i), object)) {
            qWarning("qml2cpp: argument %d of %s has the wrong type", i + 1,
                     method.methodSignature().constData());
            return {};
        }
        if (type == QMetaType::QVariant && isDeclaredInQml(method.enclosingMetaObject()))
            values[i + 1] = forVar(qmlEngine(object), values[i + 1]);
        data[i + 1] = address(i + 1, type);
    }
    QMetaObject::metacall(object, QMetaObject::InvokeMetaMethod, method.methodIndex(), data.data());
    return values[0];
}

} // namespace qml2cpp
