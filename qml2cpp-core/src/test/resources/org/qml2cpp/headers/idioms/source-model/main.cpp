#include <QtQuick>

class Rack : public QStandardItemModel
{
    Q_OBJECT

public:
    QHash<int, QByteArray> roleNames() const override { return { { Qt::UserRole, "tray" } }; }
};

void start(QQmlApplicationEngine &engine)
{
    auto *sorted = new QSortFilterProxyModel;
    sorted->setSourceModel(new Rack);
    engine.rootContext()->setContextProperty("rack", sorted);
}
