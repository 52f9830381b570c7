// Runs each QML file named on standard input with a recording object and model, and prints a line of
// JSON for it: the members and roles that the engine touched.

#include <QAbstractListModel>
#include <QGuiApplication>
#include <QIdentityProxyModel>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QMetaMethod>
#include <QQmlComponent>
#include <QQmlContext>
#include <QQmlEngine>
#include <QSet>

#include <iostream>
#include <memory>
#include <string>

class Backend : public QObject
{
    Q_OBJECT
    Q_PROPERTY(int alpha READ alpha WRITE setAlpha NOTIFY changed)
    Q_PROPERTY(int bravo READ bravo WRITE setBravo NOTIFY changed)

public:
    explicit Backend(QSet<QString> *touched) : m_touched(touched) { }

    int alpha() const { return touch("alpha"); }
    int bravo() const { return touch("bravo"); }
    void setAlpha(int) { touch("alpha"); }
    void setBravo(int) { touch("bravo"); }
    Q_INVOKABLE void open() { touch("open"); }
    Q_INVOKABLE int launch() { return touch("launch"); }

    void noteHandlers()
    {
        if (isSignalConnected(QMetaMethod::fromSignal(&Backend::finished)))
            touch("finished");
    }

Q_SIGNALS:
    void changed();
    void finished();

private:
    int touch(const char *member) const
    {
        m_touched->insert(QString::fromLatin1(member));
        return 1;
    }

    QSet<QString> *m_touched;
};

class Rows : public QAbstractListModel
{
public:
    explicit Rows(QSet<QString> *touched) : m_touched(touched) { }

    int rowCount(const QModelIndex &parent) const override { return parent.isValid() ? 0 : 1; }
    QHash<int, QByteArray> roleNames() const override
    {
        return { { Qt::UserRole, "alpha" }, { Qt::UserRole + 1, "bravo" } };
    }
    QVariant data(const QModelIndex &, int role) const override { return touch(role); }
    bool setData(const QModelIndex &, const QVariant &, int role) override { return touch(role) != 0; }

private:
    int touch(int role) const
    {
        m_touched->insert(QString::fromLatin1(roleNames().value(role)));
        return 1;
    }

    QSet<QString> *m_touched;
};

int main(int argc, char *argv[])
{
    const QGuiApplication application(argc, argv);
    qmlRegisterType<QIdentityProxyModel>("Proxies", 1, 0, "Proxy");
    for (std::string path; std::getline(std::cin, path);) {
        QSet<QString> touched;
        Backend backend(&touched);
        Rows rows(&touched);
        QQmlEngine::setObjectOwnership(&backend, QQmlEngine::CppOwnership);
        QQmlEngine::setObjectOwnership(&rows, QQmlEngine::CppOwnership);
        QQmlEngine engine;
        engine.setOutputWarningsToStandardError(false);
        engine.rootContext()->setContextProperty(QStringLiteral("c_backend"), &backend);
        engine.rootContext()->setContextProperty(QStringLiteral("c_rows"), &rows);
        QQmlComponent component(&engine, QUrl::fromLocalFile(QString::fromStdString(path)));
        const std::unique_ptr<QObject> root(component.create());
        if (root)
            QMetaObject::invokeMethod(root.get(), "start");
        for (int turn = 0; turn < 20; ++turn) // for callLater() and promises
            QCoreApplication::processEvents();
        backend.noteHandlers();
        const QJsonObject result { { QStringLiteral("error"), component.errorString() },
                                   { QStringLiteral("touched"),
                                     QJsonArray::fromStringList(touched.values()) } };
        std::cout << QJsonDocument(result).toJson(QJsonDocument::Compact).constData() << std::endl;
    }
}

#include "recordUses.moc"
