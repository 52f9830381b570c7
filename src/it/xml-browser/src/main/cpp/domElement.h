#pragma once

#include <QDomElement>
#include <QMetaType>

Q_DECLARE_METATYPE(QDomElement)
