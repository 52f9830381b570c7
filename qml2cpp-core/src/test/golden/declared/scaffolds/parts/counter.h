// This file is yours: qml2cpp wrote it once, from parts/Counter.qml, and never touches it again.

#pragma once

#include "parts/counterGenerated.h"

namespace parts {

class Counter : public CounterGenerated
{
    Q_OBJECT

public:
    explicit Counter(QObject *parent = nullptr);

    int advance(int times) override;
    QList<parts::Counter *> pick(const QList<parts::Counter *> &among) override;
};

} // namespace parts
