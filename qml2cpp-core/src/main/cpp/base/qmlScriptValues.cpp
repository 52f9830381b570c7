#include "qmlScriptValues.h"

#include "qmlValues.h"

namespace qml2cpp {

QJSValue toScript(QJSEngine &engine, const QVariant &value)
{
    if (value.userType() == QMetaType::QVariantList) {
        QJSValue array = engine.newArray();
        quint32 position = 0;
        const QVariantList elements = value.toList();
        for (const QVariant &element : elements)
            array.setProperty(position++, toScript(engine, element));
        return array;
    }
    if (value.userType() == QMetaType::QVariantMap) {
        QJSValue object = engine.newObject();
        const QVariantMap entries = value.toMap();
        for (auto entry = entries.begin(); entry != entries.end(); ++entry)
            object.setProperty(entry.key(), toScript(engine, entry.value()));
        return object;
    }
    return engine.toScriptValue(value);
}

QVariant forVar([[maybe_unused]] QJSEngine *engine, const QVariant &value)
{
#if QT_VERSION >= QT_VERSION_CHECK(6, 5, 0)
    if (engine && (value.userType() == QMetaType::QVariantList || value.userType() == QMetaType::QVariantMap))
        return QVariant::fromValue(toScript(*engine, value));
#endif
    return value;
}

// Unlike newQObject(), this leaves the object's ownership as it is.
static QJSValue wrap(QJSEngine &engine, QObject *object)
{
    return engine.toScriptValue(QVariant::fromValue(object));
}

void assignInScript(QJSEngine &engine, QObject *object, const QString &property, const QVariant &value)
{
    wrap(engine, object).setProperty(property, toScript(engine, value));
}

QVariant callInScript(QJSEngine &engine, QObject *object, const QString &method,
                      const QVariantList &arguments)
{
    QJSValueList values;
    for (const QVariant &argument : arguments)
        values.append(toScript(engine, argument));
    const QJSValue instance = wrap(engine, object);
    const QJSValue result = instance.property(method).callWithInstance(instance, values);
    if (!result.isError())
        return plain(QVariant::fromValue(result));
    qWarning("%s:%d: %s", qUtf8Printable(result.property(QStringLiteral("fileName")).toString()),
             result.property(QStringLiteral("lineNumber")).toInt(), qUtf8Printable(result.toString()));
    return {};
}

} // namespace qml2cpp
