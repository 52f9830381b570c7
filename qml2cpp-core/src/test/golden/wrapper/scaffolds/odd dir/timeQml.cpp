#include "odd dir/timeQml.h"

namespace oddDir {

TimeQml::TimeQml(QObject *parent)
    : TimeQmlGenerated(parent)
{
}

TimeQml::~TimeQml()
{
    unloadQml(); // before the members of this class go, in case the QML uses them
}

void TimeQml::emit_(int auto_, QString mqmlBridge, int uint_)
{
    Q_UNUSED(auto_)
    Q_UNUSED(mqmlBridge)
    Q_UNUSED(uint_)
}

} // namespace oddDir
