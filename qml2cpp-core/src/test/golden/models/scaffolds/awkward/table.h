// This file is yours: qml2cpp wrote it once, from awkward/Table.qml, and never touches it again.

#pragma once

#include "awkward/tableGenerated.h"

namespace awkward {

class Table : public TableGenerated
{
    Q_OBJECT

public:
    explicit Table(QObject *parent = nullptr);
    ~Table() override;
};

} // namespace awkward
