#include <QtQuick>

// Gives an example its resources, and ends it after its timers and deferred deletions have run.
static void prepare()
{
    QResource::registerResource(QStringLiteral("app.rcc"));
    QTimer::singleShot(0, qApp, [] { QTimer::singleShot(200, qApp, &QCoreApplication::quit); });
}
Q_COREAPP_STARTUP_FUNCTION(prepare)
