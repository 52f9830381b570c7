#pragma once

#include <QObject>

class Player : public QObject
{
    Q_OBJECT
    Q_PROPERTY(int volume MEMBER m_volume NOTIFY volumeChanged)

public:
    Q_INVOKABLE void mute() { setProperty("volume", 0); }

Q_SIGNALS:
    void volumeChanged();

private:
    int m_volume = 50;
};
