#include "session.h"

Session::Session(QObject *parent)
    : SessionGenerated(parent)
{
}

void Session::logOut()
{
}
