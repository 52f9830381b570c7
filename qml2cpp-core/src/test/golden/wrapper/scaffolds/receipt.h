// This file is yours: qml2cpp wrote it once, from Receipt.qml, and never touches it again.

#pragma once

#include "receiptGenerated.h"

class Receipt : public ReceiptGenerated
{
    Q_OBJECT

public:
    explicit Receipt(QObject *parent = nullptr);
    ~Receipt() override;

protected:
    Session *initialValueForSession() override;
};
