#include "mainQml.h"

MainQml::MainQml(QObject *parent)
    : MainQmlGenerated(parent)
{
}

MainQml::~MainQml()
{
    unloadQml(); // before the members of this class go, in case the QML uses them
}
