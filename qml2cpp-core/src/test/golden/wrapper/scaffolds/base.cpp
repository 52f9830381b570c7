#include "base.h"

Base::Base(QObject *parent)
    : BaseGenerated(parent)
{
}

Base::~Base()
{
    unloadQml(); // before the members of this class go, in case the QML uses them
}

void Base::fromBase(int code)
{
    Q_UNUSED(code)
}

QString Base::initialValueForMotto()
{
    return {};
}
