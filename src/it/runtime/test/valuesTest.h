#pragma once

#include "scene.h"
#include "stack.h"
#include "mixed.h"

#include <QQmlComponent>

class ValuesTest : public QObject
{
    Q_OBJECT

    struct View : Mixed
    {
        using Mixed::m_mixedJob;
        using Mixed::m_mixedModel;
    };

private Q_SLOTS:
    void anEnumInAVariantEqualsItsKey()
    {
        View view;
        const QVariant ready = QVariant::fromValue(Mixed::Status::Ready);
        view.setLevel(ready);
        view.m_mixedJob.setStatus(ready);
        view.m_mixedJob.polled = ready;
        view.m_mixedModel.append(MixedModel::Row().withStage(ready));
        QVERIFY(view.loadQml());
        QCOMPARE(view.areReady(), "true,true,true,true"_q);
        QCOMPARE(view.m_mixedJob.status().value<Mixed::Status>(), Mixed::Status::Ready);
    }

    void aFunctionInsideAnObjectCanBeCalled()
    {
        View view;
        QVERIFY(view.loadQml());
        view.send();
        QCOMPARE(view.heard(), "called back"_q);
    }

    void aListOfObjectsInAVarIsAList()
    {
        View view;
        QVERIFY(view.loadQml());
        QCOMPARE(view.anyItems().userType(), int(QMetaType::QVariantList));
        QCOMPARE(view.anyItems().toList().at(1).value<QObject *>(), view.items().at(1));
    }

    void aListInAVarIsATrueArray()
    {
        View view;
        const QVariantList pair { 1, 2 };
        view.setAny(pair);
        view.setList(pair);
        QVERIFY(view.loadQml());
        QCOMPARE(view.areArrays(QVariantList { pair, 2, 3 }), "3,3,4,3"_q);
        view.setAny(QVariantList { 1 });
        view.setList(QVariantList { 1 });
        QCOMPARE(view.areArrays(QVariantList { pair, 2 }), "2,2,3,3"_q);
    }

#if QT_VERSION >= QT_VERSION_CHECK(6, 0, 0)
    /// Qt 6.4 has these as one method that only scripts can call.
    void aReferenceCallsTheOverloadForItsArguments()
    {
        Stack view;
        QVERIFY(view.loadQml());
        QCOMPARE(view.boxRef().mapToItem(view.qmlItem(), QPointF(1, 2)), QPointF(11, 22));
        QCOMPARE(view.boxRef().mapToItem(view.qmlItem(), { 1, 2 }), QPointF(11, 22));
        QCOMPARE(view.boxRef().mapToItem(view.qmlItem(), QRectF(1, 2, 3, 4)), QRectF(11, 22, 3, 4));
        QCOMPARE(view.boxRef().mapFromGlobal(QPointF(11, 22)), QPointF(1, 2));
#if QT_VERSION >= QT_VERSION_CHECK(6, 7, 0)
        const int immediate = 0;
        QCOMPARE(view.stackRef().pushItem(view.loose()), view.loose());
        QCOMPARE(view.stackRef().pushItem(view.page(), {}, immediate)->objectName(), "fromComponent"_q);
        const QQuickItem *part =
                view.stackRef().pushItem(QUrl("qrc:/Part.qml"_q), { { "x"_q, 4 } }, immediate);
        QVERIFY(part->property("which").isValid());
        QCOMPARE(view.stackRef().depth(), 3);
#endif
    }
#endif
};
