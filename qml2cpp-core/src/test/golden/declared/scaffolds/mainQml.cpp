#include "mainQml.h"

MainQml::MainQml(QObject *parent)
    : MainQmlGenerated(parent)
{
}

MainQml::~MainQml()
{
    unloadQml(); // before the members of this class go, in case the QML uses them
}

void MainQml::picked(parts::Counter *counter)
{
    Q_UNUSED(counter)
}

TodoStore *MainQml::initialValueForStore()
{
    return nullptr;
}

Account *MainQml::initialValueForUser()
{
    return nullptr;
}
