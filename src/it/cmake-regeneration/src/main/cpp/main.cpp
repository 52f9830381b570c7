#include "page.h"

#include <QDir>
#include <QGuiApplication>
#include <QMetaEnum>

#include <cstdio>

int main(int argc, char *argv[])
{
    QGuiApplication app(argc, argv);
    const QStringList resources = QDir(QStringLiteral(":/")).entryList(QDir::Files);
    std::printf("%s %s", QMetaEnum::fromType<Page::Edition>().key(0),
                qUtf8Printable(resources.join(QLatin1Char(' '))));
    return Page().loadQml() ? 0 : 1;
}
