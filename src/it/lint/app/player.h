#pragma once

#include <QAbstractListModel>
#include <QQuickItem>
#include <QSortFilterProxyModel>

#define STORED(type, name) Q_PROPERTY(type name MEMBER m_##name NOTIFY name##Changed)

namespace media {

class Track : public QObject
{
    Q_OBJECT
    Q_PROPERTY(QString title READ title CONSTANT)

public:
    QString title() const;
};

class Stream : public Track
{
    Q_OBJECT
    Q_PROPERTY(int bitrate READ bitrate CONSTANT)

public:
    int bitrate() const;
};

class Queue : public QAbstractListModel
{
    Q_OBJECT

public:
    QHash<int, QByteArray> roleNames() const override
    {
        return { { 1, "artist" }, { 2, QByteArrayLiteral("length") } };
    }
};

class Search : public QSortFilterProxyModel
{
    Q_OBJECT
    QML_ELEMENT
};

class Meter : public QQuickItem
{
    Q_OBJECT
    QML_NAMED_ELEMENT(LevelMeter)
    QML_ATTACHED(Stream)
    Q_PROPERTY(qreal level READ level WRITE setLevel NOTIFY moved)

Q_SIGNALS:
    void moved();
};

class Player : public QObject
{
    Q_OBJECT
    STORED(int, volume)
    Q_PROPERTY(State state READ state NOTIFY stateChanged)
    Q_PROPERTY(int position READ position)
    Q_PROPERTY(Track *track READ track NOTIFY stateChanged)
    Q_PROPERTY(QAbstractItemModel *queue READ queue CONSTANT)
    Q_PROPERTY(QList<QObject *> history READ history NOTIFY stateChanged)
    Q_PROPERTY(QVariant extra READ extra CONSTANT)

public:
    enum State { Stopped, Playing };
    Q_ENUM(State)
    enum Hidden { Secret };

    QAbstractItemModel *queue() { return &m_queue; }
    QList<QObject *> history() const { return m_history; }
    Q_INVOKABLE void seek(int position, bool relative = false);
    Q_INVOKABLE void open(const QUrl &file);
    Q_INVOKABLE void open(const QString &folder, const QString &name);
    void remember() { m_history.append(new Track); }

public Q_SLOTS:
    void stop();

private Q_SLOTS:
    void tick();

Q_SIGNALS:
    void volumeChanged();
    void stateChanged();
    void failed(const QString &why);

private:
    Queue m_queue;
    QList<QObject *> m_history;
};

} // namespace media
