#pragma once

#include "playerGenerated.h"

class Player : public PlayerGenerated
{
    Q_OBJECT

public:
    void mute() override { setVolume(0); }
};
