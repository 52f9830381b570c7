// Times generated code beside what it replaces. Prints a name and nanoseconds a line.

#include "measure.h"
#include "subjectGenerated.h"

#include <QGuiApplication>

#include <random>

namespace {

using Row = Stock::Row;

volatile int sink;

struct Wrapper : SubjectGenerated
{
    void ticked(int count) override { sink = count; }
};

class Listener : public QObject
{
    Q_OBJECT

public Q_SLOTS:
    void ticked(int count) { sink = count; }
};

struct ByHand : QAbstractListModel
{
    int rowCount(const QModelIndex &parent) const override { return parent.isValid() ? 0 : int(rows.size()); }

    QVariant data(const QModelIndex &index, int role) const override
    {
        if (!index.isValid() || index.row() >= rows.size())
            return {};
        const Row &row = rows.at(index.row());
        switch (role - Qt::UserRole) {
        case 1:
            return row.code;
        case 2:
            return row.name;
        case 3:
            return row.amount;
        default:
            return {};
        }
    }

    QList<Row> rows;
};

/// Rows that share no strings with those of another call, as if they came from a server.
QList<Row> rowsOf(int count)
{
    QList<Row> rows;
    for (int i = 0; i < count; ++i)
        rows.append(Row().withCode(QStringLiteral("code-%1").arg(i))
                            .withName(QStringLiteral("name %1").arg(i))
                            .withAmount(i));
    return rows;
}

/// One row in a hundred is edited, removed, inserted or moved, in equal parts.
QList<Row> changed(QList<Row> rows)
{
    std::mt19937 random(1);
    const auto anyRow = [&] { return int(random() % unsigned(rows.size())); };
    for (int i = int(rows.size()) / 400; i > 0; --i) {
        ++rows[anyRow()].amount;
        rows.removeAt(anyRow());
        rows.insert(anyRow(), Row().withCode(QStringLiteral("new-%1").arg(i)));
        rows.move(anyRow(), anyRow());
    }
    return rows;
}

void measureMembers()
{
    Wrapper wrapper;
    wrapper.loadQml();
    QObject *root = wrapper.component();
    measure("getter", 200000, [&](int) { sink = wrapper.n(); });
    measure("property", 200000, [&](int) { sink = root->property("n").toInt(); });
    measure("setter", 100000, [&](int i) { wrapper.setN(i); });
    measure("setProperty", 100000, [&](int i) { root->setProperty("n", i); });

    // The reference is the same QML with nothing but a SIGNAL() connection.
    QQmlComponent component(qmlEngine(root), QUrl(QStringLiteral("qrc:/Subject.qml")));
    const std::unique_ptr<QObject> bare(component.create(wrapper.qmlContext()));
    Listener listener;
    QObject::connect(bare.get(), SIGNAL(ticked(int)), &listener, SLOT(ticked(int)));
    for (QObject *sender : { root, bare.get() }) {
        const int signal = sender->metaObject()->indexOfSignal("ticked(int)");
        measure(sender == root ? "slot" : "SIGNAL", 200000, [&](int i) {
            void *arguments[] = { nullptr, &i };
            QMetaObject::metacall(sender, QMetaObject::InvokeMetaMethod, signal, arguments);
        });
    }
}

void measureScrolling()
{
    Stock generated;
    ByHand byHand;
    generated.setRows(byHand.rows = rowsOf(10000));
    for (const QAbstractItemModel *model :
         std::initializer_list<QAbstractItemModel *> { &generated, &byHand }) {
        // As a view's delegate asks for each role.
        measure(model == &generated ? "data" : "dataByHand", 300000, [&](int i) {
            sink = model->index(i / 3 % 10000, 0).data(Qt::UserRole + 1 + i % 3).isValid();
        });
    }
}

struct Refresh
{
    explicit Refresh(int count) : before(rowsOf(count)), equal(rowsOf(count)), after(changed(rowsOf(count)))
    {
    }

    void measureAs(const char *name, const char *referenceName)
    {
        model.setRows(before);
        measure(name, 1, [&](int) { model.setRows(after); });
        measure(referenceName, 1, [&](int) {
            const std::vector<Row> copy(equal.begin(), equal.end());
            sink = std::equal(copy.begin(), copy.end(), before.begin());
        });
    }

    const QList<Row> before;
    const QList<Row> equal;
    const QList<Row> after;
    Stock model;
};

} // namespace

int main(int argc, char *argv[])
{
    QGuiApplication app(argc, argv);
    Refresh small(10000);
    Refresh medium(100000);
    for (int round = 0; round < 40; ++round) {
        measureMembers();
        measureScrolling();
        small.measureAs("setRowsSmall", "copySmall");
        medium.measureAs("setRows", "copy");
    }
    Refresh large(1000000);
    for (int round = 0; round < 10; ++round)
        large.measureAs("setRowsLarge", "copyLarge");
    printBestTimes();
}

#include "runtime.moc"
