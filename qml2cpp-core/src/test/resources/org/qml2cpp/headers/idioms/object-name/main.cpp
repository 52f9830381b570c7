#include <QtQuick>

void start(QQuickView &view)
{
    QObject *root = view.rootObject();
    (new QObject(root))->setObjectName("timer");
    root->findChild<QObject *>("timer");
    root->findChild<QObject *>("clock"); // error: clock
}
