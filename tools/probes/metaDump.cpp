// Prints what the real engine makes of a QML file: the members that QML declares on its root.

#include "probe.h"

#include <QAbstractItemModel>
#include <QJsonArray>
#include <QMetaMethod>
#include <QQmlComponent>

namespace {

QString text(const QByteArray &bytes)
{
    return QString::fromUtf8(bytes);
}

QJsonArray ancestry(const QMetaObject *meta)
{
    QJsonArray names;
    for (; meta; meta = meta->superClass())
        names.append(text(meta->className()));
    return names;
}

QJsonObject describeType(int type, const QByteArray &name)
{
    const bool known = type != QMetaType::UnknownType;
    return { { QStringLiteral("name"), text(name) },
             { QStringLiteral("enum"), known && QMetaType(type).flags().testFlag(QMetaType::IsEnumeration) },
             { QStringLiteral("ancestry"),
               ancestry(known && name.endsWith('*') ? QMetaType(type).metaObject() : nullptr) } };
}

QJsonObject describeLayer(const QMetaObject *meta)
{
    QJsonObject properties;
    for (int i = meta->propertyOffset(); i < meta->propertyCount(); ++i) {
        const QMetaProperty property = meta->property(i);
        properties.insert(text(property.name()),
                          QJsonObject { { QStringLiteral("type"),
                                          describeType(property.userType(), property.typeName()) },
                                        { QStringLiteral("writable"), property.isWritable() } });
    }
    QJsonObject emitted;
    QJsonObject functions;
    for (int i = meta->methodOffset(); i < meta->methodCount(); ++i) {
        const QMetaMethod method = meta->method(i);
        QJsonArray parameters;
        for (int p = 0; p < method.parameterCount(); ++p)
            parameters.append(describeType(method.parameterType(p), method.parameterTypes().at(p)));
        const QJsonObject entry { { QStringLiteral("parameters"), parameters },
                                  { QStringLiteral("type"),
                                    describeType(method.returnType(), method.typeName()) } };
        if (method.methodType() != QMetaMethod::Signal)
            functions.insert(text(method.name()), entry);
        else if (!method.name().endsWith("Changed") || !properties.contains(text(method.name().chopped(7))))
            emitted.insert(text(method.name()), entry);
    }
    return { { QStringLiteral("className"), text(meta->className()) },
             { QStringLiteral("properties"), properties },
             { QStringLiteral("signals"), emitted },
             { QStringLiteral("functions"), functions } };
}

QJsonObject dump(QQmlEngine &engine, const QString &path)
{
    QQmlComponent component(&engine, QUrl::fromLocalFile(path));
    QObject *root = component.isReady() ? component.beginCreate(engine.rootContext()) : nullptr;
    if (!root)
        return {};
    QJsonArray layers;
    for (const QMetaObject *meta = root->metaObject(); meta; meta = meta->superClass()) {
        if (QByteArray(meta->className()).contains("_QML"))
            layers.append(describeLayer(meta));
    }
    const QJsonArray classes = ancestry(root->metaObject());
    component.completeCreate();
    QJsonArray roles;
    if (const auto *model = qobject_cast<QAbstractItemModel *>(root)) {
        for (const QByteArray &role : model->roleNames())
            roles.append(text(role));
    }
    return { { QStringLiteral("layers"), layers },
             { QStringLiteral("ancestry"), classes },
             { QStringLiteral("roles"), roles },
             { QStringLiteral("loads"), !component.isError() } };
}

} // namespace

int main(int argc, char *argv[])
{
    return probeEach(argc, argv, dump);
}
