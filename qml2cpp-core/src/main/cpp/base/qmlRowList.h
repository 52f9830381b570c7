// A list of a model's rows whose type is hidden, so that the model's logic is compiled only once.

#ifndef QML2CPP_BASE_QMLROWLIST_H
#define QML2CPP_BASE_QMLROWLIST_H

#include "qmlExport.h"

#include <QList>

#include <algorithm>
#include <memory>

namespace qml2cpp {

/// A row is a pointer to the model's Row. Two lists in one call hold the same type.
class QML2CPP_RUNTIME_EXPORT RowList
{
public:
    RowList() = default;
    virtual ~RowList() = default;
    Q_DISABLE_COPY(RowList)

    virtual int count() const = 0;
    /// Null if the position is out of range.
    virtual const void *at(int position) const = 0;
    virtual void *edit(int position) = 0;

    /// A copy of the row, or for null a default one.
    virtual void insert(int position, const void *row) = 0;
    virtual void remove(int first, int length) = 0;

    virtual std::unique_ptr<RowList> makeEmpty() const = 0;
    virtual void assign(void *row, const void *from) const = 0;
    virtual bool equal(const void *first, const void *second) const = 0;

    /// Moves the rows from `middle` on to `first`.
    virtual void rotate(int first, int middle) = 0;

    void append(const void *row) { insert(count(), row); }
};

template <typename Row>
class TypedRowList final : public RowList
{
public:
    explicit TypedRowList(QList<Row> initial = {}) : rows(std::move(initial)) { }

    int count() const override { return int(rows.size()); }

    const void *at(int position) const override
    {
        return std::size_t(position) < std::size_t(rows.size()) ? &rows.at(position) : nullptr;
    }

    void *edit(int position) override { return &rows[position]; }
    void insert(int position, const void *row) override { rows.insert(position, row ? typed(row) : Row()); }

    void remove(int first, int length) override
    {
        rows.erase(rows.begin() + first, rows.begin() + first + length);
    }

    std::unique_ptr<RowList> makeEmpty() const override { return std::unique_ptr<RowList>(new TypedRowList); }
    void assign(void *row, const void *from) const override { *static_cast<Row *>(row) = typed(from); }
    bool equal(const void *first, const void *second) const override { return typed(first) == typed(second); }

    void rotate(int first, int middle) override
    {
        std::rotate(rows.begin() + first, rows.begin() + middle, rows.end());
    }

    QList<Row> rows;

private:
    static const Row &typed(const void *row) { return *static_cast<const Row *>(row); }
};

} // namespace qml2cpp

#endif
