#include "files.h"

#include <QTemporaryDir>
#include <QTest>

class FilesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aScanListsTheFolder()
    {
        QTemporaryDir folder;
        QVERIFY(QFile(folder.filePath(QStringLiteral("a.txt"))).open(QIODevice::WriteOnly));

        Files files;
        files.scan(folder.path());
        QTRY_VERIFY(!files.busy());
        QCOMPARE(files.at(0).name, QStringLiteral("a.txt"));
    }
};

QTEST_GUILESS_MAIN(FilesTest)
#include "filesTest.moc"
