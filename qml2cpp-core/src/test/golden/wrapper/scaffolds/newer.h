// This file is yours: qml2cpp wrote it once, from Newer.qml, and never touches it again.

#pragma once

#include "newerGenerated.h"

class Newer : public NewerGenerated
{
    Q_OBJECT

public:
    explicit Newer(QObject *parent = nullptr);
    ~Newer() override;

protected:
    void listed(QList<int> values, QList<QQuickItem *> items) override;
};
