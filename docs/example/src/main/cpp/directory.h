#pragma once

#include "directoryGenerated.h"

class Directory : public DirectoryGenerated
{
    Q_OBJECT

public:
    explicit Directory(QObject *parent = nullptr);

    void add(const QString &name) override;
    bool update(int uid, const QString &name, const QString &email) override;

private:
    void remember(const QString &name, const QString &email);
    void showMatches();

    QMap<int, People::Row> m_everyone;
};
