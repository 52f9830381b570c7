#include <QtQuick>

class Oven : public QObject
{
    Q_OBJECT
    Q_PROPERTY(int heat MEMBER m_heat NOTIFY changed)

signals:
    void changed();

private:
    int m_heat = 0;
};

void start()
{
    qmlRegisterType<Oven>("Bakery", 1, 0, "Oven");
}
