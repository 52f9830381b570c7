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

void start(QQmlApplicationEngine &engine)
{
    engine.rootContext()->setContextProperty("oven", new Oven);
}
