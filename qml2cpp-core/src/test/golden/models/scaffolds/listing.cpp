#include "listing.h"

Listing::Listing(QObject *parent)
    : ListingGenerated(parent)
{
}

Listing::~Listing()
{
    unloadQml(); // before the members of this class go, in case the QML uses them
}
