// This file is yours: qml2cpp wrote it once, from awkward/Nasty.qml, and never touches it again.

#pragma once

#include "awkward/nastyBGenerated.h"

namespace awkward {

class NastyB : public NastyBGenerated
{
    Q_OBJECT

public:
    explicit NastyB(QObject *parent = nullptr);

    void connect_(int number) override;
    void emit_() override;
    void event_(double x) override;
    void export_(const QVariant &value, const QVariant &value2) override;
    void f(const QVariant &value, QQuickItem *parent_) override;
    void setValue(int number) override;
};

} // namespace awkward
