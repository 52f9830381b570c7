// What a test does to a scene as a user would, and what it then sees.

#pragma once

#include <QQmlExpression>
#include <QQmlContext>
#include <QQmlEngine>
#include <QQuickItem>
#include <QQuickWindow>
#include <QTest>

#include <algorithm>

inline void click(QQuickItem *item)
{
    QTest::mouseClick(item->window(), Qt::LeftButton, {},
                      item->mapToScene(item->boundingRect().center()).toPoint());
}

/// Runs a script as if it stood in the object.
inline QVariant evaluate(QObject *object, const char *script)
{
    QQmlExpression expression(qmlContext(object), object, QString::fromUtf8(script));
    const QVariant result = expression.evaluate();
    if (expression.hasError())
        qWarning("%s", qUtf8Printable(expression.error().toString()));
    return result;
}

inline void collectLabels(QQuickItem *item, QList<QQuickItem *> &labels)
{
    if (!item->isVisible())
        return;
    if (item->inherits("QQuickText") && !item->property("text").toString().isEmpty())
        labels.append(item);
    const QList<QQuickItem *> children = item->childItems();
    for (QQuickItem *child : children)
        collectLabels(child, labels);
}

/// The texts that an item shows, in reading order, with spaces between.
inline QByteArray shown(QQuickItem *item)
{
    if (item->window())
        item->window()->grabWindow(); // which lays everything out
    QList<QQuickItem *> labels;
    collectLabels(item, labels);
    std::stable_sort(labels.begin(), labels.end(), [](const QQuickItem *a, const QQuickItem *b) {
        const QPointF first = a->mapToScene({});
        const QPointF second = b->mapToScene({});
        return std::pair(first.y(), first.x()) < std::pair(second.y(), second.x());
    });
    QStringList texts;
    for (const QQuickItem *label : labels)
        texts.append(label->property("text").toString());
    return texts.join(QLatin1Char(' ')).toUtf8();
}

inline QString operator""_q(const char *text, std::size_t size)
{
    return QString::fromUtf8(text, int(size));
}

template <typename Test>
int run()
{
    Test test;
    return QTest::qExec(&test);
}
