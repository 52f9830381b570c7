#pragma once

#include "orderModelGenerated.h"

class OrderModel : public OrderModelGenerated
{
public:
    OrderModel() { append(Row().withArticle(QStringLiteral("tea")).withWeight(5)); }
};
