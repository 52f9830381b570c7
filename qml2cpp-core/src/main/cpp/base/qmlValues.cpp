#include "qmlValues.h"

#include <QAbstractItemModel>
#include <QJSValue>
#include <QQmlEngine>
#include <QQmlListReference>

namespace qml2cpp {

QVariant plain(const QVariant &value)
{
    switch (value.userType()) {
    case QMetaType::QVariant:
        return plain(*static_cast<const QVariant *>(value.constData()));
    case QMetaType::QVariantList: {
        QVariantList list = value.toList();
        for (QVariant &element : list)
            element = plain(element);
        return list;
    }
    case QMetaType::QVariantMap: {
        QVariantMap map = value.toMap();
        for (QVariant &element : map)
            element = plain(element);
        return map;
    }
    default:
        break;
    }
    if (value.userType() != qMetaTypeId<QJSValue>())
        return value;
    const QJSValue script = value.value<QJSValue>();
    if (script.isCallable())
        return value; // a function has no other form
    const QVariant converted = script.toVariant();
    return converted.userType() == value.userType() ? converted : plain(converted);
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
    if (list.userType() != qMetaTypeId<QQmlListReference>())
        return list.userType() == QMetaType::QString ? QVariantList { list } : list.value<QVariantList>();
    const auto objects = list.value<QQmlListReference>();
    QVariantList elements;
    for (int i = 0; i < objects.count(); ++i)
        elements.append(QVariant::fromValue(objects.at(i)));
    return elements;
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
