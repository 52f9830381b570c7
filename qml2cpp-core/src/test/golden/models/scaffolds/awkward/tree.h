// This file is yours: qml2cpp wrote it once, from awkward/Tree.qml, and never touches it again.

#pragma once

#include "awkward/treeGenerated.h"

namespace awkward {

class Tree : public TreeGenerated
{
    Q_OBJECT

public:
    explicit Tree(QObject *parent = nullptr);
    ~Tree() override;
};

} // namespace awkward
