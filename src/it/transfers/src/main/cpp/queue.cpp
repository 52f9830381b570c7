#include "queue.h"

#include "throttle.h"

#include <QQmlEngine>
#include <QThreadPool>

Queue::Queue(QObject *parent) : QueueGenerated(parent)
{
    shown()->setFilter([](const Jobs::Row &row) { return !row.isHidden; });
}

bool Queue::isEmpty() const
{
    return jobs()->count() == 0;
}

int Queue::capacity() const
{
    return 8;
}

HttpJob *Queue::download(const QUrl &address, Job::Options options)
{
    auto *job = new HttpJob(this);
    job->setAddress(address);
    job->setOptions(options);
    add(job);
    return job;
}

CopyJob *Queue::copy(const QString &target)
{
    auto *job = new CopyJob(this);
    job->setTitle(QStringLiteral("Copy"));
    job->setTarget(target);
    add(job);
    return job;
}

void Queue::add(Job *job)
{
    jobs()->append(Jobs::Row()
                           .withJob(job)
                           .withTitle(job->title())
                           .withIsHidden(job->options().testFlag(Job::Option::Hidden)));
}

void Queue::tick()
{
    for (const Jobs::Row &row : jobs()->rows())
        row.job->advance(throttle()->allow(int(row.job->progress().total)));
}

void Queue::removeAll()
{
    // A view keeps the delegates of removed rows until its next frame, and they need their jobs.
    // The garbage collector waits for them, which deleteLater() would not.
    for (const Jobs::Row &row : jobs()->rows()) {
        row.job->setParent(nullptr);
        QQmlEngine::setObjectOwnership(row.job, QQmlEngine::JavaScriptOwnership);
    }
    jobs()->clear();
}

QFuture<Progress> Queue::probe(const QUrl &address)
{
    qml2cpp::Promise<Progress> promise;
    // A real one would ask the server here.
    QThreadPool::globalInstance()->start([promise, address] {
        if (address.scheme() == QLatin1String("https"))
            promise.resolve(Progress().withTotal(5'000'000'000));
        else
            promise.reject(QStringLiteral("only https is supported"));
    });
    return promise.future();
}
