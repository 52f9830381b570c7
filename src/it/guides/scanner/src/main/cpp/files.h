#pragma once

#include "filesGenerated.h"

#include <QDir>
#include <QThreadPool>

class Files : public FilesGenerated
{
    Q_OBJECT

public:
    Files() { m_worker.setMaxThreadCount(1); }

    void scan(const QString &folder) override
    {
        setBusy(true);
        m_worker.start([this, folder] {
            QList<Row> found;
            for (const QString &name : QDir(folder).entryList(QDir::Files))
                found.append(Row().withName(name));
            QMetaObject::invokeMethod(
                    this, [this, found] { show(found); }, Qt::QueuedConnection);
        });
    }

private:
    void show(const QList<Row> &found)
    {
        setRows(found);
        setBusy(false);
    }

    QThreadPool m_worker; // waits for its task before the model is destroyed
};
