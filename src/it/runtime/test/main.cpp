#include "engineTest.h"
#include "reloadTest.h"
#include "threadsTest.h"
#include "valuesTest.h"
#include "wholeRowsTest.h"

#include <QGuiApplication>

/// An item that QML made and nobody deletes, or a wrapper. No pointer to either stays on this stack.
Q_NEVER_INLINE static void leak(bool item)
{
    for (int i = 0; i < 3; ++i) {
        if (item)
            QQmlComponent(Note::sharedQmlEngine(), QUrl("qrc:/Part.qml"_q)).create();
        else
            new Note;
    }
}

int main(int argc, char *argv[])
{
    QGuiApplication app(argc, argv);
    if (argc > 1) {
        leak(qstrcmp(argv[1], "--leak-item") == 0);
        return 0;
    }
    const int failures = run<ReloadTest>() + run<ThreadsTest>() + run<ValuesTest>() + run<WholeRowsTest>();
    return failures + run<EngineTest>(); // last, as it quits the application
}
