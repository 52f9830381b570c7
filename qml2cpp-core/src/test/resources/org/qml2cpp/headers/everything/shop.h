// Many of the things that the reader evaluates, for ReaderMutationTest to damage.
#include <QtQuick>

#define VALUE(type, name, ...)                                                                               \
    Q_PROPERTY(type name READ name NOTIFY name##Changed __VA_ARGS__)                                         \
    Q_SIGNAL void name##Changed();                                                                           \
    type name() const                                                                                        \
    {                                                                                                        \
        return m_##name;                                                                                     \
    }                                                                                                        \
    type m_##name;

namespace shop::model {
template <class T, class Base = QAbstractListModel>
class ListOf : public Base
{
protected:
    using Ptr = QSharedPointer<T>;
    QList<Ptr> m_all;
};

class Loaf : public QObject
{
    Q_OBJECT

public:
    VALUE(QVariant, label)
    explicit Loaf(QObject *owner) : m_label { QVariant::fromValue(owner) } { }
};

class Shelf : public ListOf<Loaf>
{
    Q_OBJECT

public:
    enum Role { LoafRole = Qt::UserRole + 1, FactsRole };
    Q_ENUM(Role)

    QHash<int, QByteArray> roleNames() const override
    {
        auto all = QAbstractListModel::roleNames();
        const auto keys = QMetaEnum::fromType<Role>();
        for (int i = 0; i < keys.keyCount(); ++i)
            all[keys.value(i)] = keys.key(i);
        return all;
    }

    QVariant data(const QModelIndex &index, int role) const override
    {
        switch (static_cast<Role>(role)) {
        case LoafRole:
            return QVariant::fromValue(m_all.at(index.row()).data());
        case FactsRole: {
            QVariantMap facts { { "weight", 1 }, { QStringLiteral("tags"), QVariantList() << 1 << "a" } };
            facts.insert("loaf", data(index, LoafRole));
            return facts;
        }
        }
        return role == 0 ? QJsonDocument::fromJson("{}").object()["a"].toVariant() : QVariant();
    }
};
} // namespace shop::model

template <class T>
void share(QQmlContext *context, const QString &name, T *object)
{
    using Held = std::remove_pointer_t<decltype(object)>;
    qmlRegisterSingletonType<Held>("Shop", 1, 0, qPrintable(name), [=](auto *, auto *) { return object; });
    context->setContextProperty(QString("the%1").arg(name), object);
}

inline void start(QQmlContext *context)
{
    using namespace shop::model;
    const std::map<QString, QObject *> all = { { "Shelf", new Shelf }, { "Loaf", new Loaf(new Shelf) } };
    for (const auto &[name, object] : all)
        share(context, name, object);
}
