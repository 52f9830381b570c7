// This file is yours: qml2cpp wrote it once, from awkward/Table.qml, and never touches it again.

#pragma once

#include "awkward/tableBareModelGenerated.h"

namespace awkward {

class TableBareModel : public TableBareModelGenerated
{
    Q_OBJECT

public:
    explicit TableBareModel(QObject *parent = nullptr);

    int rowCount(const QModelIndex &parent = QModelIndex()) const override;
    QVariant data(const QModelIndex &index, int role = Qt::DisplayRole) const override;
};

} // namespace awkward
