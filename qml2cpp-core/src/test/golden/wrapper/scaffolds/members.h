// This file is yours: qml2cpp wrote it once, from Members.qml, and never touches it again.

#pragma once

#include "membersGenerated.h"

class Members : public MembersGenerated
{
    Q_OBJECT

public:
    explicit Members(QObject *parent = nullptr);
    ~Members() override;

protected:
    void started(QString how) override;
    void picked(QQuickItem *entry, QVariant extra) override;
    void clicked(int x, QString button) override;
    void leaving() override;
    void fromBase(int code) override;
    int initialValueForPage() override;
    QString initialValueForMotto() override;
};
