// This file is yours: qml2cpp wrote it once, from every use of Goods, and never touches it again.

#pragma once

#include "goodsGenerated.h"

namespace acme::ui {

class Goods : public GoodsGenerated
{
    Q_OBJECT

public:
    explicit Goods(QObject *parent = nullptr);

    int rowCount(const QModelIndex &parent = QModelIndex()) const override;
    QVariant data(const QModelIndex &index, int role = Qt::DisplayRole) const override;

protected:
    bool acceptEdit(const QModelIndex &, const Row &edited) override { return edited.amount >= 0; }
};

} // namespace acme::ui
