#pragma once

#include "note.h"
#include "scene.h"
#include "shell.h"

#include <QRegularExpression>
#include <QTemporaryDir>

#include <optional>

class ReloadTest : public QObject
{
    Q_OBJECT

    /// Writes a bundled file to the disk with one change, and gives its URL.
    QUrl save(const char *name, const char *old = "", const char *replacement = "")
    {
        QFile bundled(":/"_q + QString::fromUtf8(name));
        QFile file(m_directory->filePath(QString::fromUtf8(name)));
        if (!bundled.open(QFile::ReadOnly) || !file.open(QFile::WriteOnly))
            return {};
        file.write(bundled.readAll().replace(old, replacement));
        return QUrl::fromLocalFile(file.fileName());
    }

    std::optional<QTemporaryDir> m_directory;

private Q_SLOTS:
    /// Qt 6.12 does not find a file that is new in a directory which the engine has listed.
    void init() { m_directory.emplace(); }

    void theNewContentShowsInTheSameWindow()
    {
        Note note;
        Note twin; // which keeps the old file alive in the engine
        note.setQmlSource(save("Note.qml"));
        twin.setQmlSource(save("Note.qml"));
        note.setSuffix("draft"_q);
        QVERIFY(note.showQml() && twin.loadQml());
        const QQuickWindow *window = note.qmlWindow();
        save("Note.qml", "first", "second");
        QVERIFY(note.reloadQml());
        QCOMPARE(shown(note.qmlItem()), "second draft");
        QVERIFY(note.qmlWindow() == window && window->isVisible());
        twin.setSuffix("twin"_q);
        QCOMPARE(shown(twin.qmlItem()), "first twin");
    }

    void aComponentOfAWindowIsReadAgain()
    {
        Shell shell;
        save("Part.qml");
        save("Slow.qml");
        shell.setQmlSource(save("Shell.qml"));
        QVERIFY(shell.showQml());
        shell.qmlWindow()->setGeometry(5, 6, 70, 80);
        save("Part.qml", "generic", "edited");
        QVERIFY(shell.reloadQml());
        QCOMPARE(shell.which(), "edited"_q);
        QVERIFY(shell.qmlWindow()->isVisible());
        QCOMPARE(shell.qmlWindow()->size(), QSize(70, 80));
    }

    void aGuestReturnsToItsHostAfterMistakes()
    {
        QQmlEngine engine;
        Note host;
        Note guest;
        guest.setQmlSource(save("Note.qml"));
        QVERIFY(host.loadQml(&engine) && host.embedInBay(guest));

        save("Note.qml", "Text {", "Text {{");
        QTest::ignoreMessage(QtWarningMsg, QRegularExpression("Note.qml:4"_q));
        QVERIFY(!guest.reloadQml());
        QVERIFY(guest.isQmlLoaded() && !guest.qmlErrors().isEmpty());

        save("Note.qml", "int size", "int other");
        QTest::ignoreMessage(QtWarningMsg, QRegularExpression("no property 'size'"_q));
        QVERIFY(!guest.reloadQml() && !guest.isQmlLoaded());

        save("Note.qml", "size: 1", "size: 2");
        QVERIFY(guest.reloadQml());
        QCOMPARE(guest.size(), 2);
        QCOMPARE(guest.qmlItem()->parentItem(), host.bay());
    }

    void aSlotMayReload()
    {
        struct Reloading : Note
        {
            void tapped() override { reloadQml(); }
        } note;
        QVERIFY(note.reloadQml()); // which loads, the first time
        const QPointer<QObject> first = note.component();
        evaluate(first, "tapped()");
        QTRY_VERIFY(!first);
        QCOMPARE(note.twice(2), 4);
    }
};
