#include <QtQuick>

class Rack : public QStandardItemModel
{
    Q_OBJECT

public:
    Rack() { setItemRoleNames({ { Qt::UserRole, "tray" } }); }
};

void start(QQmlApplicationEngine &engine)
{
    engine.rootContext()->setContextProperty("rack", new Rack);
}
