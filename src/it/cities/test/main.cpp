#include "cities.h"
#include "scene.h"

class CitiesTest : public QObject
{
    Q_OBJECT

    static Cities::City city(const char *name, int distance)
    {
        return Cities::City().withName(QString::fromUtf8(name)).withDistance(distance);
    }

private Q_SLOTS:
    void theSelectionSurvivesSortingAndRefreshing()
    {
        Cities view;
        view.refresh({ city("Oslo", 9), city("Bern", 4), city("Riga", 1), city("Graz", 7) });
        QVERIFY(view.showQml());
        view.listRef().setCurrentIndex(1);
        QTRY_COMPARE(shown(view.list()), "Bern4 [Graz7] Oslo9 Riga1");
        const QQuickItem *selected = view.listRef().currentItem();

        click(view.distanceButton());
        QTRY_COMPARE(shown(view.list()), "Riga1 Bern4 [Graz7] Oslo9");
        view.refresh({ city("Graz", 2), city("Oslo", 9), city("Lyon", 5), city("Bern", 3) });
        QTRY_COMPARE(shown(view.list()), "[Graz2] Bern3 Lyon5 Oslo9");
        click(view.nameButton());
        QTRY_COMPARE(shown(view.list()), "Bern3 [Graz2] Lyon5 Oslo9");
        QCOMPARE(view.listRef().currentItem(), selected);
    }
};

QTEST_MAIN(CitiesTest)
#include "main.moc"
