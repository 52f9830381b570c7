#include "qmlValueTypes.h"

#include <QMetaProperty>

namespace qml2cpp {

void writeFields(const QMetaObject &meta, void *gadget, const QVariant &fields)
{
    if (fields.isValid() && fields.userType() != QMetaType::QVariantMap
        && fields.userType() != QMetaType::Nullptr)
        qWarning("qml2cpp: a %s cannot be made of a value of type %s", meta.className(), fields.typeName());
    const QVariantMap map = fields.toMap();
    for (auto entry = map.begin(); entry != map.end(); ++entry) {
        const QByteArray name = entry.key().toUtf8();
        const QMetaProperty field = meta.property(meta.indexOfProperty(name.constData()));
        if (!field.isWritable())
            qWarning("qml2cpp: %s has no field '%s' that QML can set", meta.className(), name.constData());
        else if (entry.value().isValid() && !field.writeOnGadget(gadget, entry.value()))
            qWarning("qml2cpp: %s::%s cannot hold a value of type %s", meta.className(), name.constData(),
                     entry.value().typeName());
    }
}

} // namespace qml2cpp
