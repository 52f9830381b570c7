// This file is yours: qml2cpp wrote it once, from Kiosk.qml, and never touches it again.

#pragma once

#include "kioskModelGenerated.h"

class KioskModel : public KioskModelGenerated
{
    Q_OBJECT

public:
    explicit KioskModel(QObject *parent = nullptr);

    int rowCount(const QModelIndex &parent = QModelIndex()) const override;
    QVariant data(const QModelIndex &index, int role = Qt::DisplayRole) const override;
};
