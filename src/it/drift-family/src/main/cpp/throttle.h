#pragma once

#include <QObject>
#include <QtQml/qqml.h>

class Throttle : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    Q_PROPERTY(int limit MEMBER limit)

public:
    int limit = 0;
};
