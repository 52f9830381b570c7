// This file is yours: qml2cpp wrote it once, from Forms.qml, and never touches it again.

#pragma once

#include "formsNamesModelGenerated.h"

class FormsNamesModel : public FormsNamesModelGenerated
{
    Q_OBJECT

public:
    explicit FormsNamesModel(QObject *parent = nullptr);

    int rowCount(const QModelIndex &parent = QModelIndex()) const override;
    QVariant data(const QModelIndex &index, int role = Qt::DisplayRole) const override;
};
