#include "qmlObjectSearch.h"

#include <QQmlContext>
#include <QQmlEngine>
#include <QQuickItem>
#include <QSet>

#include <vector>

namespace qml2cpp {

namespace {

/// An object belongs to the file whose context made it, so the search is for the file's contexts.
class ObjectSearch
{
public:
    explicit ObjectSearch(QObject *root) : m_root(root) { add(root); }

    template <typename Predicate>
    QObject *first(const Predicate &matches)
    {
        for (std::size_t i = 0; i < m_queue.size(); ++i) {
            QObject *object = m_queue[i];
            if (matches(object) && isOurs(qmlContext(object)))
                return object;
            addChildren(object);
        }
        return nullptr;
    }

private:
    void add(QObject *object)
    {
        if (object && !m_seen.contains(object)) {
            m_seen.insert(object);
            m_queue.push_back(object);
        }
    }

    void addChildren(QObject *object)
    {
        if (object->inherits("QQuickLoader"))
            adopt(object->property("item").value<QObject *>());
        if (object->inherits("QQuickItemView") || object->inherits("QQuickPathView")) {
            for (const char *property : { "headerItem", "footerItem", "highlightItem" })
                adopt(object->property(property).value<QObject *>());
        }
        for (QObject *child : object->children())
            add(child);
        if (const auto *item = qobject_cast<QQuickItem *>(object)) {
            const bool stack = item->inherits("QQuickStackView");
            const QList<QQuickItem *> children = item->childItems();
            for (QQuickItem *child : children)
                stack ? adopt(child) : add(child);
        }
    }

    /// Takes in the one instance of a component, if the file declares that component.
    void adopt(QObject *instance)
    {
        add(instance);
        const QQmlContext *context = instance ? qmlContext(instance) : nullptr;
        const QQmlContext *around = context ? context->parentContext() : nullptr;
        if (around && !isOurs(around))
            around = around->parentContext(); // a Loader or a view may put a context of its own between
        if (isOurs(around) && around->baseUrl() == context->baseUrl())
            m_adopted.insert(context);
    }

    bool isOurs(const QQmlContext *context) const
    {
        // The file's context, and that of each file that it extends, has the root as its object.
        return context
                && (context->contextObject() == m_root || context == qmlContext(m_root)
                    || m_adopted.contains(context));
    }

    QObject *m_root;
    std::vector<QObject *> m_queue;
    QSet<const QObject *> m_seen;
    QSet<const QObject *> m_adopted;
};

} // namespace

QObject *findNamedObject(QObject *root, const QString &name, std::initializer_list<const char *> lookalikes)
{
    const auto isLookalike = [&](const QObject *object) {
        for (const QMetaObject *meta = object->metaObject(); meta; meta = meta->superClass()) {
            for (const char *type : lookalikes) {
                if (QByteArray(meta->className()).startsWith(QByteArray(type).append("_QMLTYPE_")))
                    return true;
            }
        }
        return false;
    };
    return ObjectSearch(root).first(
            [&](const QObject *object) { return object->objectName() == name && !isLookalike(object); });
}

} // namespace qml2cpp
