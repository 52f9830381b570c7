#pragma once

#include "chatModelGenerated.h"

class ChatModel : public ChatModelGenerated
{
    Q_OBJECT

public:
    ChatModel() { setRoom(QStringLiteral("lobby")); }

    void store(const QVariant &expected) override { archived = rows().mid(0, expected.toInt()); }

    QList<Row> archived;
};
