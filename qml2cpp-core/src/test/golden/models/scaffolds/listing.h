// This file is yours: qml2cpp wrote it once, from Listing.qml, and never touches it again.

#pragma once

#include "listingGenerated.h"

class Listing : public ListingGenerated
{
    Q_OBJECT

public:
    explicit Listing(QObject *parent = nullptr);
    ~Listing() override;
};
