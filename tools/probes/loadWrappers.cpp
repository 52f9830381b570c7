// Loads the generated wrapper of each QML file, and prints whether that worked.

#include "probe.h"

#include "base/qmlComponentWrapper.h"

#include <QHash>

using Factories = QHash<QString, QmlComponentWrapper *(*)()>;

template <typename Wrapper>
static QmlComponentWrapper *make()
{
    return new Wrapper;
}

#include "wrappers.inc" // defines factories()

int main(int argc, char *argv[])
{
    return probeEach(argc, argv, [all = factories()](QQmlEngine &engine, const QString &path) {
        QmlComponentWrapper *wrapper = all.value(path)();
        wrapper->setQmlSource(QUrl::fromLocalFile(path));
        const bool loads = wrapper->loadQml(&engine);
        return QJsonObject { { QStringLiteral("loads"), loads },
                             { QStringLiteral("error"),
                               loads ? QString() : wrapper->qmlErrors().value(0).toString() } };
    });
}
