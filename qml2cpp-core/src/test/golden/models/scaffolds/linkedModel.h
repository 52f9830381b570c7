// This file is yours: qml2cpp wrote it once, from Linked.qml, and never touches it again.

#pragma once

#include "linkedModelGenerated.h"

class LinkedModel : public LinkedModelGenerated
{
    Q_OBJECT

public:
    explicit LinkedModel(QObject *parent = nullptr);

    int rowCount(const QModelIndex &parent = QModelIndex()) const override;
    QVariant data(const QModelIndex &index, int role = Qt::DisplayRole) const override;

    void remove_(const QString &name) override;
};
