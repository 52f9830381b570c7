// This file is yours: qml2cpp wrote it once, from every use of KeyedTable, and never touches it again.

#pragma once

#include "keyedTableGenerated.h"

class KeyedTable : public KeyedTableGenerated
{
    Q_OBJECT

public:
    explicit KeyedTable(QObject *parent = nullptr);

    int rowCount(const QModelIndex &parent = QModelIndex()) const override;
    QVariant data(const QModelIndex &index, int role = Qt::DisplayRole) const override;
};
