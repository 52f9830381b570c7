// The storage of a model: the rows under one parent. A list or a table is a single branch.

#ifndef QML2CPP_BASE_QMLBRANCH_H
#define QML2CPP_BASE_QMLBRANCH_H

#include "qmlTransition.h"

#include <QList>

#include <algorithm>
#include <memory>

namespace qml2cpp {

/// An index points at the branch that holds its row. A branch never moves in memory, so the
/// indexes below a row stay valid wherever that row goes.
template <typename Row>
class Branch
{
public:
    using Children = std::vector<std::unique_ptr<Branch>>;

    /// Rows with all that is below them, cut or copied out of a branch.
    struct Cutting
    {
        QList<Row> rows;
        Children children;
    };

    Branch *parent() const { return m_parent; }
    int position() const { return m_position; }
    const QList<Row> &rows() const { return m_rows; }
    int count() const { return m_transition ? m_transition->count() : int(m_rows.size()); }
    bool isInTransition() const { return m_transition != nullptr; }

    const Row &at(int row) const
    {
        if (Q_LIKELY(!m_transition))
            return m_rows.at(row);
        const Transition::Location location = m_transition->locate(row);
        return (location.isNew ? *m_incoming : m_rows).at(location.row);
    }

    /// A row, or null if there is none there or the rows are in transition.
    const Row *settledAt(int row) const
    {
        return !m_transition && std::size_t(row) < std::size_t(m_rows.size()) ? &m_rows.at(row) : nullptr;
    }

    Row &edit(int row) { return m_rows[row]; }

    /// The branch below a row, or null if the row never had children.
    Branch *below(int row) const
    {
        return std::size_t(row) < m_children.size() ? m_children[std::size_t(row)].get() : nullptr;
    }

    Branch &grow(int row)
    {
        if (!below(row)) {
            m_children.resize(std::max(m_children.size(), std::size_t(row) + 1));
            m_children[std::size_t(row)] = std::make_unique<Branch>();
            adopt(row, row + 1);
        }
        return *below(row);
    }

    void paste(int position, Cutting cutting)
    {
        const int added = int(cutting.rows.size());
        pasteChildren(position, added, std::move(cutting.children));
        if (added == 1) {
            m_rows.insert(position, cutting.rows.first());
        } else {
            m_rows.append(cutting.rows);
            std::rotate(m_rows.begin() + position, m_rows.end() - added, m_rows.end());
        }
    }

    Cutting cut(int first, int length)
    {
        Cutting cutting { m_rows.mid(first, length), cutChildren(first, length) };
        m_rows.erase(m_rows.begin() + first, m_rows.begin() + first + length);
        return cutting;
    }

    /// Adds a deep copy of a row to a cutting.
    void copyTo(Cutting &cutting, int row) const
    {
        cutting.rows.append(at(row));
        if (const Branch *source = below(row)) {
            Cutting inner;
            for (int i = 0; i < source->count(); ++i)
                source->copyTo(inner, i);
            cutting.children.resize(std::size_t(cutting.rows.size()));
            cutting.children.back() = std::make_unique<Branch>();
            cutting.children.back()->paste(0, std::move(inner));
        }
    }

    /// Puts the row from order[i] at i.
    void permute(const std::vector<int> &order, QList<Row> permuted)
    {
        m_rows = std::move(permuted);
        Children children(m_children.empty() ? 0 : order.size());
        m_children.resize(children.size());
        for (std::size_t i = 0; i < children.size(); ++i)
            children[i] = std::move(m_children[std::size_t(order[i])]);
        m_children = std::move(children);
        adopt(0);
    }

    void beginTransition(Transition *transition, const QList<Row> *incoming)
    {
        m_transition = transition;
        m_incoming = incoming;
    }

    /// Takes the next step, and returns what it removed, which must outlive the model's signals.
    Children takeStep(const Transition::Step &step)
    {
        m_transition->takeStep();
        Children taken =
                step.kind == Transition::Step::Insert ? Children() : cutChildren(step.first, step.count);
        if (step.kind == Transition::Step::Remove)
            return taken;
        const int arrival = step.before > step.first ? step.before - step.count : step.before;
        pasteChildren(step.kind == Transition::Step::Move ? arrival : step.first, step.count,
                      std::move(taken));
        return {};
    }

    void endTransition()
    {
        m_rows = *m_incoming;
        beginTransition(nullptr, nullptr);
    }

private:
    // m_children may be shorter than the rows: the rest have no children.

    void pasteChildren(int position, int length, Children children)
    {
        if (children.empty() && std::size_t(position) >= m_children.size())
            return;
        children.resize(std::size_t(length));
        m_children.resize(std::max(m_children.size(), std::size_t(position)));
        m_children.insert(m_children.begin() + position, std::make_move_iterator(children.begin()),
                          std::make_move_iterator(children.end()));
        adopt(position);
    }

    Children cutChildren(int first, int length)
    {
        if (std::size_t(first) >= m_children.size())
            return {};
        const auto begin = m_children.begin() + first;
        const auto end = m_children.begin() + std::min(first + length, int(m_children.size()));
        Children taken(std::make_move_iterator(begin), std::make_move_iterator(end));
        m_children.erase(begin, end);
        adopt(first);
        return taken;
    }

    void adopt(int first, int end = -1)
    {
        for (int row = first; row < (end < 0 ? int(m_children.size()) : end); ++row) {
            if (Branch *child = below(row)) {
                child->m_parent = this;
                child->m_position = row;
            }
        }
    }

    QList<Row> m_rows;
    Children m_children;
    Branch *m_parent = nullptr;
    int m_position = 0;
    Transition *m_transition = nullptr;
    const QList<Row> *m_incoming = nullptr;
};

} // namespace qml2cpp

#endif
