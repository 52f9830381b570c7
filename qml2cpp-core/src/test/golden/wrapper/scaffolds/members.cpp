#include "members.h"

Members::Members(QObject *parent)
    : MembersGenerated(parent)
{
}

Members::~Members()
{
    unloadQml(); // before the members of this class go, in case the QML uses them
}

void Members::started(QString how)
{
    Q_UNUSED(how)
}

void Members::picked(QQuickItem *entry, QVariant extra)
{
    Q_UNUSED(entry)
    Q_UNUSED(extra)
}

void Members::clicked(int x, QString button)
{
    Q_UNUSED(x)
    Q_UNUSED(button)
}

void Members::leaving()
{
}

void Members::fromBase(int code)
{
    Q_UNUSED(code)
}

int Members::initialValueForPage()
{
    return {};
}

QString Members::initialValueForMotto()
{
    return {};
}
