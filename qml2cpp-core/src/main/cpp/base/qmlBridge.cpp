#include "qmlBridge.h"

#include "qmlComponentWrapper.h"
#include "qmlHeldValue.h"
#include "qmlMembers.h"
#include "qmlObjectSearch.h"
#include "qmlScriptValues.h"

#include <QQmlContext>
#include <QQmlEngine>

#include <algorithm>
#include <optional>

namespace qml2cpp {

struct Bridge::State
{
    struct Property
    {
        const char *name = nullptr;
        void (QObject::*changed)() = nullptr;
        LiveProperty live;
        std::optional<HeldValue> early;
    };
    struct Signal
    {
        const char *name;
        int parameterCount;
        Receiver receiver;
    };
    struct Function
    {
        const char *name = nullptr;
        int parameterCount = 0;
        QMetaMethod live;
    };
    struct Provided
    {
        const char *name;
        std::function<QVariant()> initial;
        std::optional<HeldValue> current;
        bool wasSet = false;
    };

    /// Where a name is, or belongs, in a list that is sorted by name.
    static auto placeOf(std::vector<Provided> &values, const char *name)
    {
        return std::partition_point(values.begin(), values.end(),
                                    [name](const Provided &value) { return qstrcmp(value.name, name) < 0; });
    }

    /// What a setter gave before the load, or else the first value of a required property.
    const HeldValue *firstValueOf(const Property &property)
    {
        const auto required = placeOf(requiredValues, property.name);
        const bool asked = required != requiredValues.end() && qstrcmp(required->name, property.name) == 0;
        const std::optional<HeldValue> &value = property.early || !asked ? property.early : required->current;
        return value ? &*value : nullptr;
    }

    std::vector<Property> properties;
    std::vector<Signal> signalList;
    std::vector<Function> functions;
    std::vector<Provided> contextValues;
    std::vector<Provided> requiredValues;
    QStringList importPaths;
    const char *singleton = nullptr;

    QObject *root = nullptr;
    QMetaObject::Connection rootWatch;
    QPointer<QQmlContext> valueContext;
    std::unique_ptr<SignalRelay> relay;
};

template <typename T>
static T &numbered(std::vector<T> &members, int number)
{
    members.resize(std::max(members.size(), std::size_t(number) + 1));
    return members[std::size_t(number)];
}

Bridge::Bridge(QObject *wrapper) : m_wrapper(wrapper), m_state(std::make_unique<State>()) { }

Bridge::~Bridge() = default;

void Bridge::declareProperty(int number, const char *name, void (QObject::*changed)())
{
    numbered(m_state->properties, number) = { name, changed, {}, {} };
    numbered(m_readers, number) = {};
}

void Bridge::declareSignal(const char *name, int parameterCount, Receiver receiver)
{
    m_state->signalList.push_back({ name, parameterCount, std::move(receiver) });
}

void Bridge::addFunction(int number, const char *name, int parameterCount)
{
    numbered(m_state->functions, number) = { name, parameterCount, {} };
}

void Bridge::declareInitialValue(const char *name, bool required, std::function<QVariant()> provider)
{
    std::vector<State::Provided> &values = required ? m_state->requiredValues : m_state->contextValues;
    values.insert(State::placeOf(values, name), { name, std::move(provider), {}, false });
}

void Bridge::addContextObject(const char *name, QObject *object)
{
    declareInitialValue(name, false, [object] { return toQml(object); });
}

void Bridge::addRequiredObject(const char *name, QObject *object)
{
    declareInitialValue(name, true, [object] { return toQml(object); });
}

void Bridge::addImportPath(const char *url)
{
    m_state->importPaths.append(QString::fromUtf8(url));
}

void Bridge::setSingleton(const char *typeName)
{
    m_state->singleton = typeName;
}

const char *Bridge::singletonName() const
{
    return m_state->singleton;
}

QVariant Bridge::readVariant(int number) const
{
    const State::Property &property = m_state->properties[std::size_t(number)];
    if (m_state->root)
        return property.live.read();
    return property.early ? property.early->get() : QVariant();
}

void Bridge::writeValue(int number, const Value &value)
{
    State::Property &property = m_state->properties[std::size_t(number)];
    if (!isOwnThread(m_wrapper, property.name))
        return;
    if (m_state->root) {
        property.live.write(value);
        return;
    }
    const QVariant variant = value.toVariant();
    if (!property.early || !same(property.early->get(), variant)) {
        property.early.emplace(variant);
        (m_wrapper->*property.changed)();
    }
}

QVariant Bridge::callWith(int number, std::initializer_list<Value> arguments)
{
    const State::Function &function = m_state->functions[std::size_t(number)];
    if (!isOwnThread(m_wrapper, function.name))
        return {};
    if (m_state->root)
        return invoke(m_state->root, function.live, arguments);
    qWarning("qml2cpp: %s() was not called, because the QML is not loaded", function.name);
    return {};
}

QVariant Bridge::contextVariant(const char *name) const
{
    const std::optional<HeldValue> &current = State::placeOf(m_state->contextValues, name)->current;
    return current ? current->get() : QVariant();
}

void Bridge::setContextVariant(const char *name, const QVariant &value)
{
    if (!isOwnThread(m_wrapper, name))
        return;
    State::Provided &provided = *State::placeOf(m_state->contextValues, name);
    provided.current.emplace(value);
    provided.wasSet = true;
    if (m_state->valueContext)
        m_state->valueContext->setContextProperty(QString::fromUtf8(name),
                                                  forVar(m_state->valueContext->engine(), value));
}

QObject *Bridge::object(const char *name, std::initializer_list<const char *> lookalikes) const
{
    return m_state->root ? findNamedObject(m_state->root, QString::fromUtf8(name), lookalikes) : nullptr;
}

bool Bridge::embed(QQuickItem *host, QQuickItem *guest)
{
    if (!isOwnThread(m_wrapper, "embedIn"))
        return false;
    if (!host || !guest) {
        qWarning("qml2cpp: nothing was embedded, because %s",
                 host ? "there is no item to embed" : "the item to embed in does not exist now");
        return false;
    }
    keepOwnership(QVariant::fromValue(guest));
    const bool arranged = host->inherits("QQuickLayout") || host->inherits("QQuickBasePositioner");
    QQmlProperty fill(guest, QStringLiteral("anchors.fill"));
    fill.reset();
    guest->setParentItem(host);
    if (!arranged)
        fill.write(QVariant::fromValue(host));
    return true;
}

bool Bridge::embed(QQuickItem *host, QmlComponentWrapper &guest)
{
    if (!isOwnThread(m_wrapper, "embedIn"))
        return false;
    if (host && !guest.isQmlLoaded() && !guest.loadQml(qmlEngine(host)))
        return false;
    return embed(host, guest.qmlItem());
}

QQmlContext *Bridge::prepare(QQmlEngine *engine, bool objectExists)
{
    for (const QString &path : std::as_const(m_state->importPaths)) {
        if (!engine->importPathList().contains(path))
            engine->addImportPath(path);
    }
    for (State::Provided &provided : m_state->contextValues) {
        if (!provided.wasSet)
            provided.current.emplace(provided.initial());
    }
    for (State::Provided &provided : m_state->requiredValues) {
        const auto isSet = [&provided](const State::Property &property) {
            return property.early && qstrcmp(provided.name, property.name) == 0;
        };
        provided.current.reset();
        if (std::none_of(m_state->properties.begin(), m_state->properties.end(), isSet))
            provided.current.emplace(provided.initial());
    }
    auto *context = new QQmlContext(engine->rootContext());
    m_state->valueContext = objectExists ? engine->rootContext() : context;
    for (const State::Provided &provided : m_state->contextValues)
        m_state->valueContext->setContextProperty(QString::fromUtf8(provided.name),
                                                  forVar(engine, provided.current->get()));
    return context;
}

QStringList Bridge::attach(QObject *root)
{
    QStringList missing;
    const auto require = [&missing](bool found, const char *kind, const char *name, int parameterCount = -1) {
        if (!found) {
            const QString count = parameterCount < 0
                    ? QString()
                    : QStringLiteral(" with %1 parameter(s)").arg(parameterCount);
            missing.append(QStringLiteral("%1 '%2'%3")
                                   .arg(QString::fromLatin1(kind), QString::fromUtf8(name), count));
        }
    };
    m_state->relay = std::make_unique<SignalRelay>();
    for (State::Property &property : m_state->properties) {
        property.live = LiveProperty(root, property.name);
        require(property.live.exists(), "property", property.name);
        m_state->relay->relay(property.live,
                              [wrapper = m_wrapper, changed = property.changed](const Arguments &) {
                                  (wrapper->*changed)();
                              });
    }
    for (const State::Signal &signal : m_state->signalList) {
        const QMetaMethod method = findMethod(root, signal.name, signal.parameterCount, true);
        require(method.isValid(), "signal", signal.name, signal.parameterCount);
        if (method.isValid())
            m_state->relay->relay(root, method, signal.receiver);
    }
    for (State::Function &function : m_state->functions) {
        function.live = findMethod(root, function.name, function.parameterCount, false);
        require(function.live.isValid(), "function", function.name, function.parameterCount);
    }
    if (!missing.isEmpty()) {
        m_state->relay.reset();
        return missing;
    }
    m_state->root = root;
    for (std::size_t i = 0; i < m_readers.size(); ++i)
        m_readers[i] = { root, m_state->properties[i].live.index(), m_state->properties[i].live.type() };
    m_state->rootWatch = QObject::connect(
            root, &QObject::destroyed, m_wrapper, [this] { detach(); }, Qt::DirectConnection);
    return {};
}

QVariantMap Bridge::initialProperties() const
{
    QVariantMap values;
    for (const State::Provided &provided : m_state->requiredValues) {
        if (provided.current)
            values.insert(QString::fromUtf8(provided.name), provided.current->get());
    }
    for (const State::Property &property : m_state->properties) {
        if (const HeldValue *value = m_state->firstValueOf(property))
            values.insert(QString::fromUtf8(property.name), property.live.fit(value->get()));
    }
    return values;
}

QStringList Bridge::fillInitialLists()
{
    QStringList names;
    for (const State::Property &property : m_state->properties) {
        const HeldValue *value =
                m_state->root && property.live.isList() ? m_state->firstValueOf(property) : nullptr;
        if (value) {
            property.live.write(Value(value->get()));
            names.append(QString::fromUtf8(property.name));
        }
    }
    return names;
}

QVariantMap Bridge::valuesForAttached() const
{
    QVariantMap values;
    for (const State::Property &property : m_state->properties) {
        const HeldValue *value = m_state->firstValueOf(property);
        if (value && (property.early || objectIn(value->get())))
            values.insert(QString::fromUtf8(property.name), value->get());
    }
    return values;
}

void Bridge::settleEarlyValues()
{
    for (State::Property &property : m_state->properties) {
        const std::optional<HeldValue> early = std::exchange(property.early, std::nullopt);
        // Qt 6 installs some bindings last of all, over the initial value.
        if (early && m_state->root && property.live.hasCppBinding())
            property.live.write(Value(early->get()));
    }
}

bool Bridge::isDelivering() const
{
    return m_state->relay && m_state->relay->isDelivering();
}

void Bridge::detach()
{
    if (isDelivering()) {
        m_state->relay->mute();
        m_state->relay.release()->deleteLater();
    }
    m_state->relay.reset();
    m_state->root = nullptr;
    QObject::disconnect(m_state->rootWatch);
    std::fill(m_readers.begin(), m_readers.end(), Reader());
    m_state->valueContext.clear();
}

} // namespace qml2cpp
