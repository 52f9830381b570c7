#pragma once

#include <QAbstractListModel>
#include <QtQml/qqmlregistration.h>

class Stations : public QAbstractListModel
{
    Q_OBJECT

public:
    QHash<int, QByteArray> roleNames() const override { return { { Qt::UserRole, "title" } }; }
    int rowCount(const QModelIndex &) const override { return 0; }
    QVariant data(const QModelIndex &, int) const override { return {}; }
};

class Tuner : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    Q_PROPERTY(int volume MEMBER m_volume NOTIFY volumeChanged)
    Q_PROPERTY(int strength READ strength)
    Q_PROPERTY(Stations *stations READ stations CONSTANT)

public:
    enum Band { Fm, Am };
    Q_ENUM(Band)

    int strength() const { return 1; }
    Stations *stations() { return &m_stations; }
    Q_INVOKABLE void tune(int, int) { }
    void scan() { }

Q_SIGNALS:
    void volumeChanged();

private:
    int m_volume = 0;
    Stations m_stations;
};
