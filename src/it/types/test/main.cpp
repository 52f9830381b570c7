// table.py writes the .inc files.

#include "declaredGenerated.h"
#include "declaredInQt6Generated.h"
#include "providedGenerated.h"
#include "samples.h"
#include "signalledGenerated.h"

/// Goes on after a mismatch, so that one run shows every cell of the table that is wrong.
class Table
{
public:
    explicit Table(const QmlComponentWrapper &page) : m_page(page) { }

    QVariant run(const char *script) { return evaluate(m_page.component(), script); }

    QString describe(const char *script)
    {
        return run(QByteArray(script).prepend("describe(").append(')').constData()).toString();
    }

    void inCpp(const char *cell, bool right)
    {
        ++cells;
        if (!right)
            qWarning("%s: C++ has the wrong value", cell);
    }

    void inQml(const char *cell, const QString &actual, const char *sample)
    {
        ++cells;
        const QString expected = describe(sample);
        if (actual != expected || expected.contains("undefined"_q))
            qWarning("%s: QML has %s, and not %s", cell, qUtf8Printable(actual), qUtf8Printable(expected));
    }

    int cells = 0;

private:
    const QmlComponentWrapper &m_page;
};

class TypesTest : public QObject
{
    Q_OBJECT

    struct Declared : DeclaredGenerated
    {
#include "Declared.overrides.inc"
    };
    struct DeclaredInQt6 : DeclaredInQt6Generated
    {
#include "DeclaredInQt6.overrides.inc"
    };
    struct Signalled : SignalledGenerated
    {
#include "Signalled.overrides.inc"
    };
    struct Provided : ProvidedGenerated
    {
        using ProvidedGenerated::m_providedModel;
        ~Provided() override { unloadQml(); }
        Store *initialValueForStore() override { return &store; }
        Store store;
#include "Provided.overrides.inc"
    };

    QQmlEngine m_engine;

private Q_SLOTS:
    void initTestCase()
    {
        samples = QQmlComponent(&m_engine, QUrl("qrc:/Samples.qml"_q)).create();
        QVERIFY(samples);
        m_engine.rootContext()->setContextProperty("theSamples"_q, samples);
    }

    void cleanupTestCase()
    {
        delete samples;
    }

    void whatAnyQtDeclares()
    {
        Declared page;
        Table table(page);
#include "Declared.before.inc"
        QVERIFY(page.loadQml(&m_engine));
#include "Declared.checks.inc"
        QCOMPARE(table.cells, 31 * 12 + 25 * 8);
    }

#if QT_VERSION >= QT_VERSION_CHECK(6, 0, 0)
    void theListsThatQt6Declares()
    {
        DeclaredInQt6 page;
        Table table(page);
#include "DeclaredInQt6.before.inc"
        QVERIFY(page.loadQml(&m_engine));
#include "DeclaredInQt6.checks.inc"
        QCOMPARE(table.cells, 19 * 12 + 25 * 6);
    }
#endif

#if QT_VERSION >= QT_VERSION_CHECK(6, 5, 0)
    void listsInSignals()
    {
        Signalled page;
        Table table(page);
        QVERIFY(page.loadQml(&m_engine));
#include "Signalled.checks.inc"
        QCOMPARE(table.cells, 25 * 2);
    }
#endif

    void whatCppProvides()
    {
        Provided page;
        Store &store = page.store;
        ProvidedModel &rows = page.m_providedModel;
        Table table(page);
        rows.append(ProvidedModel::Row());
        QVERIFY(page.loadQml(&m_engine));
#include "Provided.checks.inc"
        QCOMPARE(table.cells, 50 * 13);
    }
};

QTEST_MAIN(TypesTest)
#include "main.moc"
