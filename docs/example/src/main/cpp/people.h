#pragma once

#include "peopleGenerated.h"

class People : public PeopleGenerated
{
    Q_OBJECT
};
