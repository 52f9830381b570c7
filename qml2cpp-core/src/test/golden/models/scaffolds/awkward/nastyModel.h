// This file is yours: qml2cpp wrote it once, from awkward/Nasty.qml, and never touches it again.

#pragma once

#include "awkward/nastyModelGenerated.h"

namespace awkward {

class NastyModel : public NastyModelGenerated
{
    Q_OBJECT

public:
    explicit NastyModel(QObject *parent = nullptr);

    int rowCount(const QModelIndex &parent = QModelIndex()) const override;
    QVariant data(const QModelIndex &index, int role = Qt::DisplayRole) const override;

    void at_(int number) override;
    void refresh(const QVariant &value) override;
    void replace_(const QVariant &value) override;
    void rows_() override;
};

} // namespace awkward
