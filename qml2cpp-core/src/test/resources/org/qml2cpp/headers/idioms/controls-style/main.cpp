#include <QtQuick>

class Oven : public QObject
{
    Q_OBJECT
    Q_PROPERTY(int heat READ heat CONSTANT)
};

int main()
{
    qmlRegisterSingletonInstance("Bakery", 1, 0, "Oven", new Oven);
    QQuickStyle::setStyle("Bakery");
}
