// As a program for Windows has them: its headers first, and then the library's.
#include <share.h>
#include <windows.h>

#include "availability.h"
#include "share.h"

static_assert(_SH_DENYNO, "<share.h> is not the system's");

int main()
{
    Share share;
    ShareModel friends;
    friends.append(ShareModel::Row());
    return share.showQml() && Availability().loadQml() ? 0 : 1;
}
