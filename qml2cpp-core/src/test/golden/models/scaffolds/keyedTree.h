// This file is yours: qml2cpp wrote it once, from every use of KeyedTree, and never touches it again.

#pragma once

#include "keyedTreeGenerated.h"

class KeyedTree : public KeyedTreeGenerated
{
    Q_OBJECT

public:
    explicit KeyedTree(QObject *parent = nullptr);

    int rowCount(const QModelIndex &parent = QModelIndex()) const override;
    QVariant data(const QModelIndex &index, int role = Qt::DisplayRole) const override;
};
