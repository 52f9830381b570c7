// This file is yours: qml2cpp wrote it once, from every use of PlainList, and never touches it again.

#pragma once

#include "plainListGenerated.h"

class PlainList : public PlainListGenerated
{
    Q_OBJECT

public:
    explicit PlainList(QObject *parent = nullptr);

    int rowCount(const QModelIndex &parent = QModelIndex()) const override;
    QVariant data(const QModelIndex &index, int role = Qt::DisplayRole) const override;
};
