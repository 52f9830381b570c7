// Times a declared type beside a hand-written class. Prints a name and nanoseconds a line.

#include "../measure.h"
#include "byHand.h"
#include "declared.h"

#include <QGuiApplication>
#include <QQmlComponent>

template <typename Class>
static void measureUses(QQmlEngine &engine, const std::string &name)
{
    QQmlComponent component(&engine, QUrl(QString::fromStdString("qrc:/qt/qml/Timed/Uses" + name + ".qml")));
    const std::unique_ptr<QObject> user(component.create());
    auto *subject = qobject_cast<Class *>(user->property("subject").value<QObject *>());
    measure(("binding" + name).c_str(), 20000, [&](int i) { subject->setN(i); });

    measure(("computed" + name).c_str(), 20000, [&](int i) { subject->setSide(i); });
    measure(("value" + name).c_str(), 5000, [&](int i) {
        auto extent = subject->extent();
        extent.to = i;
        subject->setExtent(extent);
    });
    measure(("fields" + name).c_str(), 3,
            [&](int) { QMetaObject::invokeMethod(user.get(), "write", Q_ARG(int, 1000)); });

    int sum = 0;
    measure(("calls" + name).c_str(), 20, [&](int) {
        QMetaObject::invokeMethod(user.get(), "call", Q_RETURN_ARG(int, sum), Q_ARG(int, 1000));
    });
    if (user->property("seen") != 20000 || user->property("seenHalf") != 10000
        || user->property("seenLength") != 999 || sum != 2000)
        qFatal("the QML did not use %s", name.c_str());
}

int main(int argc, char *argv[])
{
    QGuiApplication app(argc, argv);
#if QT_VERSION_MAJOR < 6
    qmlRegisterTypesAndRevisions<ByHand>("Timed", 1);
#endif
    QQmlEngine engine;
    engine.addImportPath(QStringLiteral("qrc:/qt/qml"));
    for (int round = 0; round < 400; ++round) {
        measureUses<Declared>(engine, "Declared");
        measureUses<ByHand>(engine, "ByHand");
    }
    printBestTimes();
}
