#include "modern.h"
#include "pages/note.h"
#include "stock.h"

#include <QQmlEngine>
#include <QSignalSpy>
#include <QTest>

using namespace acme::ui;

class StockroomTest : public QObject
{
    Q_OBJECT

    static Goods::Row good(const char *code, int amount)
    {
        return Goods::Row().withCode(QLatin1String(code)).withAmount(amount);
    }

private Q_SLOTS:
    void theReplacedTemplateIsUsed() { QCOMPARE(Stock::qmlFileName(), "Stock.qml"); }

    void propertiesCrossOver()
    {
        QQmlEngine engine;
        Stock stock;
        QVERIFY(stock.loadQml(&engine) && stock.isQmlLoaded() && stock.qmlErrors().isEmpty());
        QCOMPARE(stock.aisle(), 7);
        QCOMPARE(int(Stock::Mode::Count), 4);
        QSignalSpy changed(&stock, &Stock::headingChanged);
        stock.setGreeting(QStringLiteral("Hello"));
        QCOMPARE(stock.heading(), QStringLiteral("Hello"));
        QCOMPARE(changed.count(), 1);
        stock.setMarked({ stock.bay() });
        QCOMPARE(stock.marked(), QList<QQuickItem *> { stock.bay() });
        QCOMPARE(stock.extras().toMap().value(QStringLiteral("tags")).toList().size(), 2);
    }

    void aListShowsThroughItsView()
    {
        Stock stock;
        Goods &goods = stock.goodsModel();
        goods.setRows({ good("nut", 5), good("bolt", 2), good("nail", 90) });
        stock.scarce.setFilter([](const Goods::Row &row) { return row.amount < 10; });
        QVERIFY(stock.showQml());
        QCOMPARE(stock.lines(), QStringLiteral("nut=5,bolt=2"));
        goods.sortBy([](const Goods::Row &a, const Goods::Row &b) { return a.code < b.code; });
        goods.setAmount(1, 3);
        QCOMPARE(stock.lines(), QStringLiteral("bolt=2,nail=3,nut=5"));
        QVERIFY(!goods.setData(goods.index(0), -1, goods.roleNames().key("amount")));
        stock.countAll();
        QCOMPARE(stock.report, QStringLiteral("10 by NIGHT SHIFT"));
        QCOMPARE(stock.depot().reason, QStringLiteral("counted"));
    }

    void aTreeKeepsItsChildren()
    {
        Stock stock;
        Shelves &shelves = stock.shelves();
        const QModelIndex top = shelves.append(Shelves::Row().withLabel(QStringLiteral("top")));
        shelves.append(Shelves::Row().withLabel(QStringLiteral("box")), top);
        QVERIFY(shelves.move(top, 0, {}, 0));
        QCOMPARE(shelves.index(0, 0).data().toString(), QStringLiteral("box"));
        QCOMPARE(shelves.rows().size(), 2);
    }

    void aBackendIsCalledAndHeard()
    {
        Stock stock;
        QVERIFY(stock.loadQml());
        QVERIFY(stock.reorder(QStringLiteral("nut")));
        QCOMPARE(stock.journal(), QStringLiteral("delivered nut"));
    }

    void referencesAndEmbeddingWork()
    {
        Stock stock;
        pages::Note note;
        note.setInk(Qt::red);
        QVERIFY(stock.loadQml() && stock.embedInBay(note));
        QCOMPARE(note.qmlItem()->width(), 50.0);
        QCOMPARE(note.component()->property("color").value<QColor>(), QColor(Qt::red));
        int changes = 0;
        stock.titleRef().onTextChanged(this, [&] { ++changes; });
        stock.titleRef().setText(QStringLiteral("other"));
        QCOMPARE(changes, 1);
        QCOMPARE(stock.goodsRef().indexAt(1, 1), -1);
    }

#if QT_VERSION >= QT_VERSION_CHECK(6, 0, 0)
    void referencesOfQt6Work()
    {
        Modern modern;
        QVERIFY(modern.loadQml());
        modern.stackRef().clear(0);
        QCOMPARE(modern.stackRef().depth(), 0);
        modern.fieldRef().select(1, 3);
        QCOMPARE(modern.fieldRef().selectedText(), QStringLiteral("bc"));
        QVERIFY(!modern.fieldRef().contains({ -1, -1 }));
    }
#endif
};

QTEST_MAIN(StockroomTest)
#include "main.moc"
