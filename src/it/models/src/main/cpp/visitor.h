#pragma once

#include <QObject>

class Visitor : public QObject
{
    Q_OBJECT

public:
    using QObject::QObject;
};
