#include "deletedObjectsTest.h"
#include "membersTest.h"
#include "singletonTest.h"
#include "wrapperTest.h"

#include <QGuiApplication>

int main(int argc, char *argv[])
{
    QGuiApplication app(argc, argv);
    return run<DeletedObjectsTest>() + run<MembersTest>() + run<SingletonTest>() + run<WrapperTest>();
}
