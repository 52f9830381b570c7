// A sorted and filtered view of a generated model, with a predicate and a comparator on its rows.

#ifndef QML2CPP_BASE_QMLSORTFILTERVIEW_H
#define QML2CPP_BASE_QMLSORTFILTERVIEW_H

#include "qmlModelBases.h"

namespace qml2cpp {

/// It follows the model's changes, and QML can use it wherever it can use the model.
template <typename Model>
class SortFilterView : public ViewBase
{
public:
    using Row = typename Model::Row;

    explicit SortFilterView(Model *model, QObject *owner = nullptr) : ViewBase(owner), m_model(model)
    {
        setSourceModel(model);
    }

    /// Shows the rows that the predicate accepts; all, if it is empty.
    void setFilter(std::function<bool(const Row &)> accepts)
    {
        if (isOwnThread(this, "setFilter"))
            qmlChangeFilter([&] { m_accepts = std::move(accepts); });
    }

    /// Orders the rows by the comparator; as in the model, if it is empty.
    void sortBy(std::function<bool(const Row &, const Row &)> less)
    {
        if (!isOwnThread(this, "sortBy"))
            return;
        ViewBase::sort(-1);
        m_less = std::move(less);
        if (m_less)
            ViewBase::sort(0);
    }

    /// Orders the rows by a column, as a click on a header does, in place of any comparator.
    void sort(int column, Qt::SortOrder order = Qt::AscendingOrder) override
    {
        if (!isOwnThread(this, "sort"))
            return;
        if (m_less)
            sortBy({});
        ViewBase::sort(column, order);
    }

    int count(const QModelIndex &above = {}) const { return rowCount(above); }

    const Row &at(int position, const QModelIndex &above = {}) const
    {
        return m_model->at(mapToSource(index(position, 0, above)));
    }

    /// The position in the model of a row of the view, or -1.
    int sourceRow(int position, const QModelIndex &above = {}) const
    {
        return mapToSource(index(position, 0, above)).row();
    }

    void qmlInsert(int position, const QVariantList &rows) override
    {
        m_model->qmlInsert(position < count() ? sourceRow(position) : m_model->count(), rows);
    }

protected:
    bool filterAcceptsRow(int row, const QModelIndex &above) const override
    {
        return (!m_accepts || m_accepts(m_model->at(row, above))) && ViewBase::filterAcceptsRow(row, above);
    }

    bool lessThan(const QModelIndex &left, const QModelIndex &right) const override
    {
        return m_less ? m_less(m_model->at(left), m_model->at(right)) : ViewBase::lessThan(left, right);
    }

private:
    Model *m_model;
    std::function<bool(const Row &)> m_accepts;
    std::function<bool(const Row &, const Row &)> m_less;
};

} // namespace qml2cpp

#endif
