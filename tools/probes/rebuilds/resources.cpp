// Prints the name and the content of each file in the program's resources.
#include <QDirIterator>

#include <cstdio>

int main()
{
    for (QDirIterator each(QStringLiteral(":"), QDir::Files, QDirIterator::Subdirectories); each.hasNext();) {
        QFile file(each.next());
        if (!file.fileName().startsWith(QLatin1String(":/qt-project.org")) && file.open(QIODevice::ReadOnly))
            std::printf("%s %s\n", qUtf8Printable(file.fileName().mid(2)),
                        file.readAll().toHex().constData());
    }
}
