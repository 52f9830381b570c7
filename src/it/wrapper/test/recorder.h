#pragma once

#include "membersGenerated.h"
#include "scene.h"

/// A wrapper of Members.qml that notes what reaches it.
class Recorder : public MembersGenerated
{
public:
    explicit Recorder(QStringList *sink = nullptr) : log(sink ? *sink : m_ownLog) { }

    QStringList &log;
    QQuickItem *pickedEntry = nullptr;
    QVariant pickedExtra;
    std::function<void()> onClick = [] {};

protected:
    void started(QString how) override { log.append("started "_q + how); }
    void leaving() override { log.append("leaving"_q); }
    void fromBase(int code) override { log.append("fromBase %1"_q.arg(code)); }
    void qmlLoaded() override { log.append("loaded"_q); }
    int initialValueForPage() override { return 8; }
    QString initialValueForMotto() override { return "motto"_q; }

    void picked(QQuickItem *entry, QVariant extra) override
    {
        pickedEntry = entry;
        pickedExtra = extra;
    }

    void clicked(int x, QString button) override
    {
        log.append("clicked %1 %2"_q.arg(x).arg(button));
        onClick();
    }

private:
    QStringList m_ownLog;
};
