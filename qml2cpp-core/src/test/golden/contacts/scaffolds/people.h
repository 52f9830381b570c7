// This file is yours: qml2cpp wrote it once, from every use of People, and never touches it again.

#pragma once

#include "peopleGenerated.h"

class People : public PeopleGenerated
{
    Q_OBJECT

public:
    explicit People(QObject *parent = nullptr);

    int rowCount(const QModelIndex &parent = QModelIndex()) const override;
    QVariant data(const QModelIndex &index, int role = Qt::DisplayRole) const override;
};
