// The part of each kind of model that needs moc, which cannot read templates: what QML calls.

#ifndef QML2CPP_BASE_QMLMODELBASES_H
#define QML2CPP_BASE_QMLMODELBASES_H

#include "qmlListCalls.h"

#include <QAbstractListModel>
#include <QAbstractTableModel>
#include <QSortFilterProxyModel>

// A QObject cannot inherit invokable methods from a second base, so each class below repeats them.
#define QML2CPP_LIST_MODEL_MEMBERS                                                                           \
    Q_PROPERTY(int count READ qmlCount NOTIFY countChanged)                                                  \
public:                                                                                                      \
    using QObject::setProperty;                                                                              \
    Q_SIGNAL void countChanged();                                                                            \
    Q_INVOKABLE QVariant get(const QVariant &row)                                                            \
    {                                                                                                        \
        return m_qmlCalls.get(row);                                                                          \
    }                                                                                                        \
    Q_INVOKABLE void append(const QVariant &values)                                                          \
    {                                                                                                        \
        m_qmlCalls.insert(qmlCount(), values);                                                               \
    }                                                                                                        \
    Q_INVOKABLE void insert(const QVariant &row, const QVariant &values)                                     \
    {                                                                                                        \
        m_qmlCalls.insert(row, values);                                                                      \
    }                                                                                                        \
    Q_INVOKABLE void set(const QVariant &row, const QVariant &values)                                        \
    {                                                                                                        \
        m_qmlCalls.set(row, values);                                                                         \
    }                                                                                                        \
    Q_INVOKABLE void setProperty(const QVariant &row, const QString &role, const QVariant &value)            \
    {                                                                                                        \
        m_qmlCalls.setProperty(row, role, value);                                                            \
    }                                                                                                        \
    Q_INVOKABLE void remove(const QVariant &row, const QVariant &count = 1)                                  \
    {                                                                                                        \
        m_qmlCalls.remove(row, count);                                                                       \
    }                                                                                                        \
    Q_INVOKABLE void move(const QVariant &from, const QVariant &to, const QVariant &count = 1)               \
    {                                                                                                        \
        m_qmlCalls.move(from, to, count);                                                                    \
    }                                                                                                        \
    Q_INVOKABLE void clear()                                                                                 \
    {                                                                                                        \
        m_qmlCalls.clear();                                                                                  \
    }                                                                                                        \
    /* Inserts rows that QML gave as maps or objects. */                                                     \
    virtual void qmlInsert(int position, const QVariantList &rows) = 0;                                      \
                                                                                                             \
private:                                                                                                     \
    int qmlCount() const                                                                                     \
    {                                                                                                        \
        return rowCount(QModelIndex());                                                                      \
    }                                                                                                        \
    ListCalls m_qmlCalls { this,                                                                             \
                           [this](int position, const QVariantList &rows) { qmlInsert(position, rows); },    \
                           [this] { Q_EMIT countChanged(); } };

namespace qml2cpp {

class QML2CPP_RUNTIME_EXPORT ListBase : public QAbstractListModel
{
    Q_OBJECT
    QML2CPP_LIST_MODEL_MEMBERS

public:
    using QAbstractListModel::QAbstractListModel;
};

class QML2CPP_RUNTIME_EXPORT TableBase : public QAbstractTableModel
{
    Q_OBJECT
    QML2CPP_LIST_MODEL_MEMBERS

public:
    using QAbstractTableModel::QAbstractTableModel;
};

class QML2CPP_RUNTIME_EXPORT TreeBase : public QAbstractItemModel
{
    Q_OBJECT
    QML2CPP_LIST_MODEL_MEMBERS

public:
    using QAbstractItemModel::QAbstractItemModel;
};

class QML2CPP_RUNTIME_EXPORT ViewBase : public QSortFilterProxyModel
{
    Q_OBJECT
    QML2CPP_LIST_MODEL_MEMBERS

public:
    using QSortFilterProxyModel::QSortFilterProxyModel;

protected:
    /// Filters the rows anew, around a change to what the filter accepts.
    template <typename Change>
    void qmlChangeFilter(const Change &change)
    {
#if QT_VERSION >= QT_VERSION_CHECK(6, 10, 0)
        beginFilterChange();
        change();
        endFilterChange(Direction::Rows);
#else
        change();
        invalidateFilter();
#endif
    }
};

} // namespace qml2cpp

#endif
