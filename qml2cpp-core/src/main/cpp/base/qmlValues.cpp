#include "qmlValues.h"

#include <QAbstractItemModel>
#include <QJSValue>
#include <QQmlEngine>
#include <QQmlListReference>

#include <cstring>

namespace qml2cpp {

template <typename Function>
static QVariant mapElements(const QVariant &container, const Function &function)
{
    if (container.userType() == QMetaType::QVariantList) {
        QVariantList list = container.toList();
        for (int i = 0; i < list.size(); ++i)
            list[i] = function(list.at(i), quint32(i));
        return list;
    }
    QVariantMap map = container.toMap();
    for (auto entry = map.begin(); entry != map.end(); ++entry)
        entry.value() = function(entry.value(), entry.key());
    return map;
}

static bool isContainer(const QVariant &value)
{
    return value.userType() == QMetaType::QVariantList || value.userType() == QMetaType::QVariantMap;
}

/// Whether the engine may have lost something in converting a script's value to this.
static bool mayBeIncomplete(const QVariant &converted)
{
    return !converted.isValid() || isContainer(converted)
            || converted.userType() == qMetaTypeId<QQmlListReference>();
}

/// Puts back what the engine lost: functions, and the objects of a list that is no property.
static QVariant completed(const QVariant &converted, const QJSValue &script)
{
    if (script.isCallable())
        return QVariant::fromValue(script); // a function has no other form
    if (isContainer(converted)) {
        return mapElements(converted, [&script](const QVariant &element, const auto &key) {
            return mayBeIncomplete(element) ? completed(element, script.property(key)) : plain(element);
        });
    }
    if (mayBeIncomplete(converted) && script.isObject() && script.hasProperty(QStringLiteral("length"))) {
        QVariantList objects;
        for (quint32 i = 0, length = script.property(QStringLiteral("length")).toUInt(); i < length; ++i)
            objects.append(QVariant::fromValue(script.property(i).toQObject()));
        return objects;
    }
    return converted.userType() == qMetaTypeId<QJSValue>() ? converted : plain(converted);
}

static QVariantList objectsIn(const QVariant &list)
{
    QVariantList elements;
    if (list.userType() == qMetaTypeId<QQmlListReference>()) {
        const auto reference = list.value<QQmlListReference>();
        for (int i = 0; i < reference.count(); ++i)
            elements.append(QVariant::fromValue(reference.at(i)));
        return elements;
    }
    // List properties of all classes are laid out alike.
    auto property = *static_cast<const QQmlListProperty<QObject> *>(list.constData());
    for (int i = 0; property.count && property.at && i < property.count(&property); ++i)
        elements.append(QVariant::fromValue(property.at(&property, i)));
    return elements;
}

QVariant plain(const QVariant &value)
{
    const int type = value.userType();
    if (type == QMetaType::QVariant)
        return plain(*static_cast<const QVariant *>(value.constData()));
    if (isContainer(value))
        return mapElements(value, [](const QVariant &element, const auto &) { return plain(element); });
    if (type < QMetaType::User)
        return value;
    if (type == qMetaTypeId<QJSValue>()) {
        const QJSValue script = value.value<QJSValue>();
        return completed(script.toVariant(), script);
    }
    return type == qMetaTypeId<QQmlListReference>() || isObjectListType(value.typeName()) ? objectsIn(value)
                                                                                          : value;
}

QVariant withoutEnums(const QVariant &value)
{
    if (isContainer(value))
        return mapElements(value,
                           [](const QVariant &element, const auto &) { return withoutEnums(element); });
    const int type = value.userType();
    return type >= QMetaType::User && QMetaType(type).flags().testFlag(QMetaType::IsEnumeration)
            ? QVariant(value.toInt())
            : value;
}

bool isObjectListType(const QByteArray &name)
{
    return name.startsWith("QQmlListProperty<");
}

bool isListType(const QByteArray &name)
{
    return name.startsWith("QList<") || name == "QVariantList" || name == "QStringList"
            || isObjectListType(name);
}

bool isDeclaredInQml(const QMetaObject *meta)
{
    return meta && std::strstr(meta->className(), "_QML");
}

static QVariantList rowsOf(const QAbstractItemModel &model)
{
    QVariantList rows;
    const QHash<int, QByteArray> roles = model.roleNames();
    for (int row = 0; row < model.rowCount(); ++row) {
        QVariantMap values;
        for (auto role = roles.begin(); role != roles.end(); ++role) {
            const QVariant value = plain(model.index(row, 0).data(role.key()));
            const bool nested = qobject_cast<QAbstractItemModel *>(objectIn(value));
            values.insert(QString::fromUtf8(role.value()), nested ? elementsOf(value) : value);
        }
        rows.append(values);
    }
    return rows;
}

QVariantList elementsOf(const QVariant &value)
{
    const QVariant list = plain(value);
    if (const auto *model = qobject_cast<QAbstractItemModel *>(objectIn(list)))
        return rowsOf(*model);
    return list.userType() == QMetaType::QString ? QVariantList { list } : list.value<QVariantList>();
}

void keepOwnership(const QVariant &value)
{
    if (QObject *object = objectIn(value)) {
        QQmlEngine::setObjectOwnership(object, QQmlEngine::CppOwnership);
    } else if (value.userType() == QMetaType::QVariantList
               || value.userType() == qMetaTypeId<QObjectList>()) {
        const QVariantList list = value.value<QVariantList>();
        for (const QVariant &element : list)
            keepOwnership(element);
    } else if (value.userType() == QMetaType::QVariantMap) {
        const QVariantMap map = value.toMap();
        for (const QVariant &element : map)
            keepOwnership(element);
    }
}

QObject *objectIn(const QVariant &value)
{
    if (value.userType() == qMetaTypeId<QJSValue>())
        return value.value<QJSValue>().toQObject();
    const bool pointer = value.userType() == QMetaType::QObjectStar
            || (value.userType() >= QMetaType::User
                && QMetaType(value.userType()).flags().testFlag(QMetaType::PointerToQObject));
    return pointer ? *static_cast<QObject *const *>(value.constData()) : nullptr;
}

QVariant variantOf(int type, const void *data)
{
    if (type == QMetaType::QVariant)
        return data ? *static_cast<const QVariant *>(data) : QVariant();
#if QT_VERSION >= QT_VERSION_CHECK(6, 0, 0)
    return QVariant(QMetaType(type), data);
#else
    return QVariant(type, data);
#endif
}

bool convert(QVariant &value, int type)
{
#if QT_VERSION >= QT_VERSION_CHECK(6, 0, 0)
    return value.userType() == type || value.convert(QMetaType(type));
#else
    return value.userType() == type || value.convert(type);
#endif
}

} // namespace qml2cpp
