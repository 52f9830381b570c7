// This file is yours: qml2cpp wrote it once, from awkward/Nasty.qml, and never touches it again.

#pragma once

#include "awkward/nastyGenerated.h"

namespace awkward {

class Nasty : public NastyGenerated
{
    Q_OBJECT

public:
    explicit Nasty(QObject *parent = nullptr);
    ~Nasty() override;

protected:
    void sent(int parent_, int qmlBridge_, QVariant mnastyModel, int _t1, int qint64_, int time_t_, int staticMetaObject_) override;
    void qt_metacall_() override;
};

} // namespace awkward
