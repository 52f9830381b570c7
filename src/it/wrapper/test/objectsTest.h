#pragma once

#include "namesake.h"
#include "objects.h"
#include "scene.h"

class ObjectsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aNamesakeInAComponentOrADelegateIsNeverReturned()
    {
        Objects view;
        QVERIFY(view.loadQml());
        QCOMPARE(view.photo()->width(), 1.0);
        QCOMPARE(view.sayGrosseU540D()->width(), 3.0);
    }

    void anObjectInALoaderComesAndGoes()
    {
        Objects view;
        QVERIFY(view.loadQml());
        QCOMPARE(view.late(), nullptr);
        view.setLoading(true);
        QCOMPARE(view.late()->width(), 2.0);
        const auto kept = view.lateRef();
        view.setLoading(false);
        QCOMPARE(view.late(), nullptr);
        QTRY_VERIFY(!kept);
        kept.setColor(Qt::red);
        QCOMPARE(kept.width(), 0.0);
    }

    void anEmbeddedWrapperFillsItsHostAndKeepsItsNames()
    {
        Objects view;
        Objects guest;
        QVERIFY(view.loadQml());
        QVERIFY(view.embedInHost(guest));
        guest.setLoading(true);
        QCOMPARE(guest.qmlItem()->parentItem(), view.host());
        QCOMPARE(guest.qmlItem()->size(), QSizeF(120, 80));
        QCOMPARE(view.late(), nullptr);
        view.unloadQml();
        QVERIFY(guest.isQmlLoaded());
    }

    void anItemFromCppCanBeEmbedded()
    {
        QQuickItem item;
        Objects view;
        QVERIFY(view.loadQml() && view.embedInHost(&item));
        view.hostRef().setWidth(60);
        QCOMPARE(item.width(), 60.0);
    }

    void aReferenceReadsWritesAndCalls()
    {
        Objects view;
        QVERIFY(view.loadQml());
        QCOMPARE(view.clockRef().interval(), 30);
        view.clockRef().start();
        QVERIFY(view.clockRef().running());
        view.photoRef().setFillMode(2);
        QCOMPARE(view.photoRef().fillMode(), 2);
        view.photoRef().setSourceSize({ 4, 5 });
        QCOMPARE(view.photoRef().sourceSize(), QSize(4, 5));
        QCOMPARE(view.inputRef().getText(1, 3), "bc"_q);
        view.inputRef().forceActiveFocus(Qt::TabFocusReason);
        QVERIFY(view.inputRef().focus());
        QCOMPARE(view.padRef().twice(4), 8);
        QCOMPARE(view.padRef().children().size(), 1);
    }

    void aReferenceConnectsUntilItsContextGoes()
    {
        Objects view;
        QVERIFY(view.showQml());
        QStringList log;
        auto context = std::make_unique<QObject>();
        view.padRef().onClicked(context.get(),
                                [&](QObject *mouse) { log.append(mouse->property("x").toString()); });
        view.padRef().onSwiped(context.get(), [&](int distance) { log.append(QString::number(distance)); });
        view.padRef().onLabelChanged(context.get(), [&] { log.append("label"_q); });
        click(view.pad());
        evaluate(view.pad(), "swiped(3, 'left'); children[0].text = 'x'");
        context.reset();
        click(view.pad());
        QCOMPARE(log, (QStringList { "25"_q, "3"_q, "label"_q }));
    }
};
