#include "gauge.h"

#include <QApplication>
#include <QHBoxLayout>
#include <QQuickItem>
#include <QQuickWidget>

int main(int argc, char *argv[])
{
    QApplication app(argc, argv);
    QWidget window;
    auto *layout = new QHBoxLayout(&window);
    auto *slider = new QSlider;
    auto *view = new QQuickWidget(QUrl(QStringLiteral("qrc:/Gauge.qml")));
    layout->addWidget(slider);
    layout->addWidget(view);

    Gauge gauge(slider);
    if (!gauge.attachQml(view->rootObject()))
        return 1;
    window.show();
    return app.exec();
}
