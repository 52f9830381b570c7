// This file is yours: qml2cpp wrote it once, from Shop.qml, and never touches it again.

#pragma once

#include "shopStoreGenerated.h"

class ShopStore : public ShopStoreGenerated
{
    Q_OBJECT

public:
    explicit ShopStore(QObject *parent = nullptr);

    void delete_(int argument1) override;
    QObject *make() override;
    QVariant save(const QString &argument1, int argument2) override;
    void submit(const QVariant &argument1) override;
};
