#include "receipt.h"

Receipt::Receipt(QObject *parent)
    : ReceiptGenerated(parent)
{
}

Receipt::~Receipt()
{
    unloadQml(); // before the members of this class go, in case the QML uses them
}

Session *Receipt::initialValueForSession()
{
    return nullptr;
}
