#include "queue.h"

#include <QtQuickTest>

int main(int argc, char *argv[])
{
    // The linker would drop a library of which the program uses nothing.
    return quick_test_main(argc, argv, Queue::staticMetaObject.className(), nullptr);
}
