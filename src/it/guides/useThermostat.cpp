#include <QApplication>
#include <QQuickItem>
#include <QQuickWidget>
#include <QSlider>
#include <QTimer>

static void use()
{
    QTimer::singleShot(0, qApp, [] {
        QWidget *window = nullptr;
        for (QWidget *widget : QApplication::topLevelWidgets())
            window = widget->findChild<QSlider *>() ? widget : window;
        QQuickItem *gauge = window->findChild<QQuickWidget *>()->rootObject();
        window->findChild<QSlider *>()->setValue(21);
        const bool follows = gauge->property("degrees").toInt() == 21;
        QMetaObject::invokeMethod(gauge, "resetRequested");
        qApp->exit(follows && window->findChild<QSlider *>()->value() == 0 ? 0 : 1);
    });
}
Q_COREAPP_STARTUP_FUNCTION(use)
