#include "delegatesTest.h"
#include "interfaceTest.h"
#include "linkedTest.h"
#include "randomTest.h"
#include "scriptTest.h"

#include <QApplication>

int main(int argc, char *argv[])
{
    QApplication app(argc, argv);
    return run<RandomTest>() + run<ScriptTest>() + run<DelegatesTest>() + run<InterfaceTest>()
            + run<LinkedTest>();
}
