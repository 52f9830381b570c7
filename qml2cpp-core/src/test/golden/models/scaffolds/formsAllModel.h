// This file is yours: qml2cpp wrote it once, from Forms.qml, and never touches it again.

#pragma once

#include "formsAllModelGenerated.h"

class FormsAllModel : public FormsAllModelGenerated
{
    Q_OBJECT

public:
    explicit FormsAllModel(QObject *parent = nullptr);

    int rowCount(const QModelIndex &parent = QModelIndex()) const override;
    QVariant data(const QModelIndex &index, int role = Qt::DisplayRole) const override;
};
