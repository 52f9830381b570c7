#pragma once

#include <QObject>
#include <QtQml/qqml.h>

/// What one would write in place of Extent.qml.
struct ExtentByHand
{
    Q_GADGET
#if QT_VERSION_MAJOR >= 6
    QML_VALUE_TYPE(extentByHand)
#endif
    Q_PROPERTY(int from MEMBER from FINAL)
    Q_PROPERTY(int to MEMBER to FINAL)

public:
    bool operator==(const ExtentByHand &other) const
    {
        return from == other.from && to == other.to;
    }

    int from = 0;
    int to = 0;
};

Q_DECLARE_METATYPE(ExtentByHand)

/// What one would write in place of Declared.qml and its subclass.
class ByHand : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_SINGLETON
    Q_PROPERTY(int n READ n WRITE setN NOTIFY nChanged FINAL)
    Q_PROPERTY(int side READ side WRITE setSide NOTIFY sideChanged FINAL)
    Q_PROPERTY(int half READ half NOTIFY halfChanged FINAL)
    Q_PROPERTY(ExtentByHand extent READ extent WRITE setExtent NOTIFY extentChanged FINAL)

public:
    int n() const { return m_n; }

    void setN(int value)
    {
        if (m_n == value)
            return;
        m_n = value;
        Q_EMIT nChanged();
    }

    int side() const { return m_side; }
    int half() const { return m_side / 2; }

    void setSide(int value)
    {
        if (m_side == value)
            return;
        m_side = value;
        Q_EMIT sideChanged();
        Q_EMIT halfChanged();
    }

    ExtentByHand extent() const { return m_extent; }

    void setExtent(const ExtentByHand &value)
    {
        if (m_extent == value)
            return;
        m_extent = value;
        Q_EMIT extentChanged();
    }

    Q_INVOKABLE int twice(int value) { return 2 * value; }

Q_SIGNALS:
    void nChanged();
    void sideChanged();
    void halfChanged();
    void extentChanged();

private:
    int m_n = 0;
    int m_side = 0;
    ExtentByHand m_extent;
};
