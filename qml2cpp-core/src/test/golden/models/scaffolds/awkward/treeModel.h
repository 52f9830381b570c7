// This file is yours: qml2cpp wrote it once, from awkward/Tree.qml, and never touches it again.

#pragma once

#include "awkward/treeModelGenerated.h"

namespace awkward {

class TreeModel : public TreeModelGenerated
{
    Q_OBJECT

public:
    explicit TreeModel(QObject *parent = nullptr);

    int rowCount(const QModelIndex &parent = QModelIndex()) const override;
    QVariant data(const QModelIndex &index, int role = Qt::DisplayRole) const override;

    void go(const QVariant &value) override;
};

} // namespace awkward
