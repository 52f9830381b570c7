#pragma once

#include "queueGenerated.h"

class Queue : public QueueGenerated
{
    Q_OBJECT

public:
    explicit Queue(QObject *parent = nullptr);

    bool isEmpty() const override;
    int capacity() const override;
    HttpJob *download(const QUrl &address, Job::Options options) override;
    CopyJob *copy(const QString &target) override;
    void tick() override;
    void removeAll() override;
    QFuture<Progress> probe(const QUrl &address) override;

private:
    void add(Job *job);
};
