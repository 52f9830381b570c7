// Fails unless both pages see all that the C++ does, without a warning.

#include "queue.h"

#include <QGuiApplication>
#include <QQmlComponent>

int main(int argc, char *argv[])
{
    QGuiApplication app(argc, argv);
    qInstallMessageHandler([](QtMsgType, const QMessageLogContext &, const QString &) { std::_Exit(1); });
    for (const char *url : { "qrc:/qt/qml/Shop/First.qml", "qrc:/qt/qml/Shop/Second.qml" }) {
        QQmlEngine engine;
        QQmlComponent component(&engine, QUrl(QLatin1String(url)));
        const std::unique_ptr<QObject> page(component.create());
        QMetaObject::invokeMethod(page.get(), "run");
        for (int turn = 0; turn < 10; ++turn)
            app.processEvents();
        if (page->property("seen").toString() != QLatin1String("8,kB,7,aa,a,#ff0000,iso,9,5000000000,10"))
            return 1;
    }
}
