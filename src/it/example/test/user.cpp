// Linked into the example as it is, and uses its window once that is up.

#include "scene.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QTimer>

namespace {

QQuickWindow *window()
{
    return qobject_cast<QQuickWindow *>(QGuiApplication::topLevelWindows().value(0));
}

void expect(const char *text)
{
    if (!QTest::qWaitFor([text] { return shown(window()->contentItem()).contains(text); }))
        qFatal("no '%s' in '%s'", text, shown(window()->contentItem()).constData());
}

void clickOn(const char *text, int down = 0)
{
    QList<QQuickItem *> labels;
    collectLabels(window()->contentItem(), labels);
    for (const QQuickItem *label : std::as_const(labels)) {
        if (label->property("text").toString() == QLatin1String(text))
            return QTest::mouseClick(window(), Qt::LeftButton, {},
                                     label->mapToScene({ 4, 8.0 + down }).toPoint());
    }
    qFatal("nothing says '%s'", text);
}

void type(const QByteArray &text)
{
    QTest::keyClick(window(), Qt::Key_A, Qt::ControlModifier);
    for (const char letter : text)
        QTest::keyClick(window(), letter);
}

void searchEditAndAdd()
{
    qInstallMessageHandler([](QtMsgType, const QMessageLogContext &, const QString &text) {
        std::fprintf(stderr, "QWARN %s\n", qUtf8Printable(text));
    });
    expect("4 of 4 contacts");
    clickOn("Search");
    type("sup");
    expect("1 of 4 contacts");

    clickOn("Name", 40);
    type("support desk");
    clickOn("Save");
    expect("support desk");
    clickOn("Copy email");
    if (QGuiApplication::clipboard()->text() != "help@example.org"_q)
        qFatal("the address was not copied");

    clickOn("New");
    expect("5 of 5 contacts");
    clickOn("Save");
    expect("needs a name and an address");
    QCoreApplication::quit();
}

void start()
{
    QTimer::singleShot(0, searchEditAndAdd);
}

} // namespace

Q_COREAPP_STARTUP_FUNCTION(start)
