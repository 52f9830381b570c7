#pragma once

#include "queueGenerated.h"
#include "throttle.h"

class Queue : public QueueGenerated
{
    Q_OBJECT

public:
    Queue()
    {
        setTotal(qint64(5'000'000'000));
        jobs()->setRows({ Jobs::Row(), Jobs::Row().withLabel(QStringLiteral("iso")) });
        shown()->setFilter([](const Jobs::Row &row) { return !row.label.isEmpty(); });
    }

    QFuture<Progress> probe() override
    {
        const qml2cpp::Promise<Progress> promise;
        promise.resolve(Progress().withDone(throttle()->limit + 1));
        return promise.future();
    }
};
