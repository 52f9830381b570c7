// This file is yours: qml2cpp wrote it once, from Shop.qml, and never touches it again.

#pragma once

#include "shopStoreGenerated.h"

class ShopStore : public ShopStoreGenerated
{
    Q_OBJECT

public:
    explicit ShopStore(QObject *parent = nullptr);

    void delete_(int number) override;
    QObject *make() override;
    QVariant save(const QString &text, int number) override;
    void submit(const QVariant &value) override;
};
