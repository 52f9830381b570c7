// This file is yours: qml2cpp wrote it once, from every use of Shelves, and never touches it again.

#pragma once

#include "shelvesGenerated.h"

namespace acme::ui {

class Shelves : public ShelvesGenerated
{
    Q_OBJECT

public:
    explicit Shelves(QObject *parent = nullptr);

    int rowCount(const QModelIndex &parent = QModelIndex()) const override;
    QVariant data(const QModelIndex &index, int role = Qt::DisplayRole) const override;
};

} // namespace acme::ui
