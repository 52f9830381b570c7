// Fails unless both pages see all that the C++ does, without a warning.

#include "store.h"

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
        QString seen;
        QMetaObject::invokeMethod(page.get(), "run", Q_RETURN_ARG(QString, seen));
        if (seen != QLatin1String("shop,70,3,tea2,teaguest3"))
            return 1;
    }
}
