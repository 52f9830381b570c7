#pragma once

#include <QObject>
#include <QtQml/qqml.h>

/// What one would write in place of Declared.qml and its subclass.
class ByHand : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_SINGLETON
    Q_PROPERTY(int n READ n WRITE setN NOTIFY nChanged FINAL)

public:
    int n() const { return m_n; }

    void setN(int value)
    {
        if (m_n == value)
            return;
        m_n = value;
        Q_EMIT nChanged();
    }

    Q_INVOKABLE int twice(int value) { return 2 * value; }

Q_SIGNALS:
    void nChanged();

private:
    int m_n = 0;
};
