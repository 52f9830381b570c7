#pragma once

#include "forms.h"
#include "scene.h"

class DelegatesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    /// A missing role is a warning from the engine, and any warning fails the run.
    void everyFormOfDelegateGetsItsRole()
    {
        struct View : Forms
        {
            View()
            {
                m_formsAllModel.insertRow(0);
                const QHash<int, QByteArray> roles = m_formsAllModel.roleNames();
                for (auto role = roles.begin(); role != roles.end(); ++role)
                    m_formsAllModel.setData(m_formsAllModel.index(0), QString::fromUtf8(role.value()),
                                            role.key());
                m_formsNamesModel.append(FormsNamesModel::Row().withModelData("single"_q));
            }
        } view;
        QVERIFY(view.showQml());
        QTRY_COMPARE(
                shown(view.qmlItem()),
                "dotted declared byIndex inComponent inFile byUrl inDelegateModel inChoice group "
                "defaultChild "
                "throughAlias inColumn inGrid onPath inTable inTumbler asText asValue instantiated single");
    }
};
