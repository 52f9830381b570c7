#include <QtQuick>

class Songs : public QAbstractListModel
{
    Q_OBJECT

public:
    QHash<int, QByteArray> roleNames() const override { return { { Qt::UserRole, "artist" } }; }
    int rowCount(const QModelIndex &) const override { return 1; }
    QVariant data(const QModelIndex &, int) const override { return "Ann"; }
    bool setData(const QModelIndex &, const QVariant &artist, int) override
    {
        qInfo() << "stored" << artist.toString();
        return true;
    }
};

int main(int argc, char *argv[])
{
    QGuiApplication application(argc, argv);
    QQmlApplicationEngine engine;
    engine.rootContext()->setContextProperty("songs", new Songs);
    engine.load("Main.qml");
    return application.exec();
}
