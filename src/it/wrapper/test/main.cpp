#include "backendTest.h"
#include "lifetimeTest.h"
#include "membersTest.h"
#include "objectsTest.h"

#include <QGuiApplication>

int main(int argc, char *argv[])
{
    Recorder outlivesTheApplication;
    QGuiApplication app(argc, argv);
    const int failures = run<MembersTest>() + run<LifetimeTest>() + run<ObjectsTest>() + run<BackendTest>();

    // Nothing may be printed while these two go, one with the application and one after it.
    qInstallMessageHandler([](QtMsgType, const QMessageLogContext &, const QString &text) {
        std::printf("QWARN at exit: %s\n", qUtf8Printable(text));
    });
    auto *ownedByTheApplication = new Recorder;
    ownedByTheApplication->setParent(&app);
    return ownedByTheApplication->showQml() && outlivesTheApplication.showQml() ? failures : 1;
}
