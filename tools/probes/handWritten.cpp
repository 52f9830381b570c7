// Runs the Main.qml of each directory named on standard input with hand-written classes, and prints
// a line of JSON for it: what the engine complained of, and how many values the program confirmed.
// Lint reads this same file as the program's C++.

#include <QAbstractListModel>
#include <QGuiApplication>
#include <QIdentityProxyModel>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QQmlComponent>
#include <QQmlContext>
#include <QQmlEngine>

#include <iostream>
#include <memory>
#include <string>

class Part : public QObject
{
    Q_OBJECT
    Q_PROPERTY(int alpha MEMBER m_alpha NOTIFY changed)
    Q_PROPERTY(int bravo MEMBER m_bravo NOTIFY changed)
    Q_PROPERTY(QString label MEMBER m_label NOTIFY changed)
    Q_PROPERTY(State state MEMBER m_state NOTIFY changed)

public:
    enum State { Idle, Busy };
    Q_ENUM(State)
    using QObject::QObject;

    Q_INVOKABLE int launch() { return 1; }
    Q_INVOKABLE int move(int steps, bool back = false) { return back ? -steps : steps; }
    Q_INVOKABLE int find(const QString &name) { return int(name.size()); }
    Q_INVOKABLE int find(int row, int column) { return row + column; }
    Q_INVOKABLE int enter(Part::State state) { return state; }
    Q_INVOKABLE bool join(Part *other) { return other != nullptr; }

public Q_SLOTS:
    void reset() { Q_EMIT moved(0, this); }

Q_SIGNALS:
    void changed();
    void finished();
    void moved(int distance, Part *part);

private:
    int m_alpha = 1;
    int m_bravo = 1;
    QString m_label;
    State m_state = Idle;
};

class Wheel : public Part
{
    Q_OBJECT
    Q_PROPERTY(int spokes READ spokes CONSTANT)

public:
    using Part::Part;
    int spokes() const { return 32; }
};

class Parts : public QAbstractListModel
{
    Q_OBJECT

public:
    using QAbstractListModel::QAbstractListModel;
    int rowCount(const QModelIndex &parent) const override { return parent.isValid() ? 0 : 1; }
    QHash<int, QByteArray> roleNames() const override
    {
        return { { Qt::UserRole, "alpha" }, { Qt::UserRole + 1, "bravo" } };
    }
    QVariant data(const QModelIndex &, int) const override { return 1; }
    bool setData(const QModelIndex &, const QVariant &, int) override { return true; }
};

class Shop : public QObject
{
    Q_OBJECT
    Q_PROPERTY(Part *part READ part CONSTANT)
    Q_PROPERTY(Part *wheel READ wheel CONSTANT)
    Q_PROPERTY(Parts *parts READ parts CONSTANT)
    Q_PROPERTY(QList<QObject *> stock READ stock CONSTANT)
    Q_PROPERTY(QVariant anything READ anything CONSTANT)

public:
    Part *part() const { return m_part; }
    Part *wheel() const { return m_wheel; }
    Parts *parts() const { return m_parts; }
    QList<QObject *> stock() const { return { m_part }; }
    QVariant anything() const { return QVariantMap { { QStringLiteral("loose"), 1 } }; }
    Q_INVOKABLE Part *pick() const { return m_part; }

    /// A program passes each value that it reads, so that a member which is not there shows.
    Q_INVOKABLE void confirm(const QVariant &value) { (value.isValid() ? confirmed : undefined)++; }

    int confirmed = 0;
    int undefined = 0;

private:
    Part *m_part = new Part(this);
    Wheel *m_wheel = new Wheel(this);
    Parts *m_parts = new Parts(this);
};

int main(int argc, char *argv[])
{
    const QGuiApplication application(argc, argv);
    qmlRegisterType<QIdentityProxyModel>("Proxies", 1, 0, "Proxy");
    qmlRegisterType<Part>("Proxies", 1, 0, "Part");
    qmlRegisterAnonymousType<Parts>("Proxies", 1);
    for (std::string path; std::getline(std::cin, path);) {
        Shop shop;
        QJsonArray warnings;
        QQmlEngine engine;
        engine.setOutputWarningsToStandardError(false);
        QObject::connect(&engine, &QQmlEngine::warnings, [&warnings](const QList<QQmlError> &all) {
            for (const QQmlError &each : all)
                warnings.append(each.description());
        });
        engine.rootContext()->setContextProperty(QStringLiteral("shop"), &shop);
        const QString directory = QString::fromStdString(path);
        QQmlComponent component(&engine, directory + QStringLiteral("/Main.qml"));
        const std::unique_ptr<QObject> root(component.create());
        if (root)
            QMetaObject::invokeMethod(root.get(), "start");
        for (int turn = 0; turn < 20; ++turn) // for callLater() and promises
            QCoreApplication::processEvents();
        const QJsonObject result { { QStringLiteral("error"), component.errorString() },
                                   { QStringLiteral("warnings"), warnings },
                                   { QStringLiteral("confirmed"), shop.confirmed },
                                   { QStringLiteral("undefined"), shop.undefined } };
        std::cout << QJsonDocument(result).toJson(QJsonDocument::Compact).constData() << std::endl;
    }
}

#include "handWritten.moc"
