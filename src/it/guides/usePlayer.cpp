#include <QGuiApplication>
#include <QTimer>
#include <QWindow>

static void use()
{
    QTimer::singleShot(0, qApp, [] {
        qApp->exit(QGuiApplication::topLevelWindows().at(0)->title() == QLatin1String("Volume 50") ? 0 : 1);
    });
}
Q_COREAPP_STARTUP_FUNCTION(use)
