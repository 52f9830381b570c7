#include "account.h"

Account::Account(QObject *parent)
    : AccountGenerated(parent)
{
}
