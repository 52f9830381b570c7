#include "deletedObjectsTest.h"
#include "familyTest.h"
#include "membersTest.h"
#include "promiseTest.h"
#include "singletonTest.h"
#include "valuesTest.h"
#include "wrapperTest.h"

#include <QGuiApplication>

int main(int argc, char *argv[])
{
    QGuiApplication app(argc, argv);
    return run<DeletedObjectsTest>() + run<FamilyTest>() + run<MembersTest>() + run<PromiseTest>()
            + run<ValuesTest>() + run<SingletonTest>() + run<WrapperTest>();
}
