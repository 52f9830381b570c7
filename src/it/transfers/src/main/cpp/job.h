#pragma once

#include "jobGenerated.h"
#include "net.h"

class Job : public JobGenerated
{
    Q_OBJECT

public:
    using JobGenerated::JobGenerated;

    double fraction() const override { return double(progress().done) / double(progress().total); }

    Net::State state() const override
    {
        return fraction() >= 1 ? Net::State::Done : fraction() > 0 ? Net::State::Running : Net::State::Queued;
    }

    QString describe() const override = 0;

    void advance(int bytes) override
    {
        setProgress(progress().withDone(qMin(progress().done + bytes, progress().total)));
        if (state() == Net::State::Done)
            Q_EMIT finished(describe());
    }
};
