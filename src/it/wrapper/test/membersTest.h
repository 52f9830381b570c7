#pragma once

#include "Look/theme.h"
#include "entry.h"
#include "mainQml.h"
#include "newer.h"
#include "odd dir/timeQml.h"
#include "recorder.h"

#include <QSignalSpy>

class MembersTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aClickReachesTheSlotWithItsArguments()
    {
        Recorder view;
        QVERIFY(view.showQml());
        click(view.button());
        QCOMPARE(view.log.last(), "clicked 42 left"_q);
    }

    void aSetterChangesTheScene()
    {
        Recorder view;
        QVERIFY(view.showQml());
        QCOMPARE(shown(view.qmlItem()), "motto caption");
        view.setCaption("changed"_q);
        view.setMotto("other"_q);
        QCOMPARE(shown(view.qmlItem()), "other changed");
    }

    void aParameterOfAQmlTypeArrives()
    {
        Recorder view;
        QVERIFY(view.loadQml());
        view.pick();
        QVERIFY(view.pickedEntry);
        QCOMPARE(view.numberOf(view.pickedEntry), 7);
        QCOMPARE(view.numberOf(nullptr), -1);
        view.setEntry(view.pickedEntry);
        QCOMPARE(view.entry(), view.pickedEntry);
    }

    void arraysAndObjectsArriveAsListsAndMaps()
    {
        Recorder view;
        QVERIFY(view.loadQml());
        QCOMPARE(view.anything().userType(), int(QMetaType::QVariantMap));
        const QVariant list = view.anything().toMap().value("list"_q);
        QCOMPARE(list.userType(), int(QMetaType::QVariantList));
        QCOMPARE(list.toList().at(2).userType(), int(QMetaType::QVariantMap));
        view.pick();
        QCOMPARE(view.pickedExtra, QVariant(QVariantList { 1, QVariantMap { { "a"_q, 2 } } }));
        QCOMPARE(view.pickedExtra.userType(), int(QMetaType::QVariantList));
        QCOMPARE(view.pair(1, "b"_q).userType(), int(QMetaType::QVariantList));
        QCOMPARE(view.echo(5).userType(), int(QMetaType::Int));
        view.setAnything(QVariantList { 1, 2 });
        QCOMPARE(evaluate(view.component(), "anything.length").toInt(), 2);
    }

    void aSetterRemovesTheBinding()
    {
        Recorder view;
        QVERIFY(view.loadQml());
        view.setSource(2);
        QCOMPARE(view.bound(), 4);
        view.setBound(100);
        view.setBoxWidth(5);
        view.setSource(3);
        QCOMPARE(view.bound(), 100);
        QCOMPARE(view.boxWidth(), 5.0);
    }

    void typedFunctionsTakeAndGiveTheirTypes()
    {
        Recorder view;
        QVERIFY(view.loadQml());
        QCOMPARE(view.total(3, 1.5), 4.5);
        QCOMPARE(view.greet("you"_q), "hello you"_q);
    }

    void valueTypesSurviveTheRoundTrip()
    {
        Recorder view;
        QVERIFY(view.loadQml());
        const QDateTime when(QDate(2020, 2, 29), QTime(1, 2, 3));
        QFont face;
        face.setPixelSize(31);
        view.setTint(Qt::green);
        view.setWhen(when);
        view.setLink(QUrl("file:///a"_q));
        view.setArea({ 1, 2, 3, 4 });
        view.setFace(face);
        view.setDirection({ 1, 2, 3 });
        view.setCaptionSize(17);
        QCOMPARE(view.tint(), QColor(Qt::green));
        QCOMPARE(view.when(), when);
        QCOMPARE(view.link(), QUrl("file:///a"_q));
        QCOMPARE(view.area(), QRectF(1, 2, 3, 4));
        QCOMPARE(view.face().pixelSize(), 31);
        QCOMPARE(view.direction(), QVector3D(1, 2, 3));
        QCOMPARE(view.captionSize(), 17);
    }

    void aListOfObjectsIsReplacedWhole()
    {
        QQuickItem first;
        QQuickItem second;
        Recorder view;
        view.setItems({ &first });
        QVERIFY(view.loadQml());
        QCOMPARE(view.items(), QList<QQuickItem *> { &first });
        view.setItems({ &second, &first });
        QCOMPARE(view.items(), (QList<QQuickItem *> { &second, &first }));
    }

    void changesInQmlAreSignalled()
    {
        Recorder view;
        QVERIFY(view.loadQml());
        QSignalSpy bound(&view, &Recorder::boundChanged);
        QSignalSpy alias(&view, &Recorder::boxWidthChanged);
        evaluate(view.component(), "source = 9; fromBase(3)");
        QCOMPARE(bound.count(), 1);
        QCOMPARE(alias.count(), 1);
        QCOMPARE(view.log.last(), "fromBase 3"_q);
        QCOMPARE(view.inherited(), "base"_q);
    }

    void enumsKeepTheirValues()
    {
        QCOMPARE(int(Recorder::Mode::Busy), 5);
        QCOMPARE(QMetaEnum::fromType<Recorder::Mode>().valueToKey(6), "Failed");
        QCOMPARE(int(Newer::Level::Below), -1);
    }

    void twoWrappersKeepTheirOwnContextValues()
    {
        QQmlEngine engine;
        Recorder first;
        Recorder second;
        QVERIFY(first.loadQml(&engine) && second.loadQml(&engine));
        first.setMotto("first"_q);
        QCOMPARE(first.baseLabelRef().text(), "first"_q);
        QCOMPARE(second.baseLabelRef().text(), "motto"_q);
        QCOMPARE(second.motto(), "motto"_q);
    }

    void aSetterBeforeTheLoadGivesTheInitialValue()
    {
        Recorder view;
        view.setPage(3);
        view.setBound(50);
        view.setBoxWidth(6);
        view.setMotto("early"_q);
        QCOMPARE(view.bound(), 50);
        QVERIFY(view.loadQml());
        QCOMPARE(view.pageAtStart(), 3);
        QCOMPARE(view.baseLabelRef().text(), "early"_q);
        view.setSource(4);
        QCOMPARE(view.bound(), 50);
        QCOMPARE(view.boxWidth(), 6.0);
    }

    void aRequiredPropertyIsAskedFor()
    {
        Recorder view;
        QVERIFY(view.loadQml());
        QCOMPARE(view.pageAtStart(), 8);
        QCOMPARE(view.half(), 4.0);
    }

    void awkwardNamesStayApart()
    {
        oddDir::TimeQml view;
        QVERIFY(view.loadQml());
        QCOMPARE((QList<int> { view.signals__(), view.signals_(), view.linux_(), view.errno_(),
                               view.parent_(), view.grosse(), view.value() }),
                 (QList<int> { 1, 2, 3, 4, 5, 6, 7 }));
        QCOMPARE(view.setValue_(1, 2).toInt(), 3);
        QCOMPARE(view.loadQml_().toString(), "mine"_q);
        QCOMPARE(int(oddDir::TimeQml::Time::NULL_), 1);
    }

    void aSingletonsWrapperDrivesTheOneInstance()
    {
        QQmlEngine engine;
        MainQml window;
        Look::Theme theme;
        QVERIFY(window.loadQml(&engine) && theme.loadQml(&engine));
        theme.setAccent("green"_q);
        theme.unloadQml();
        QCOMPARE(window.accent(), "green"_q);
        QVERIFY(window.showQml());
        QVERIFY(window.qmlWindow()->isVisible() && !window.qmlItem());
    }
};
