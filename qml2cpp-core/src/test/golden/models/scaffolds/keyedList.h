// This file is yours: qml2cpp wrote it once, from every use of KeyedList, and never touches it again.

#pragma once

#include "keyedListGenerated.h"

class KeyedList : public KeyedListGenerated
{
    Q_OBJECT

public:
    explicit KeyedList(QObject *parent = nullptr);

    int rowCount(const QModelIndex &parent = QModelIndex()) const override;
    QVariant data(const QModelIndex &index, int role = Qt::DisplayRole) const override;
};
