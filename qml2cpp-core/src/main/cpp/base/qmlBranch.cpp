#include "qmlBranch.h"

#include <algorithm>
#include <utility>

namespace qml2cpp {

Branch::~Branch() = default;

const void *Branch::unsettledAt(int row) const
{
    if (row < 0 || row >= count())
        return nullptr;
    if (m_transition) {
        const Transition::Location location = m_transition->locate(row);
        return (location.isNew ? m_incoming : m_rows)->at(location.row);
    }
    const auto hidden =
            std::lower_bound(m_hidden.begin(), m_hidden.end(), row,
                             [](const Match &match, int wanted) { return match.newRow > wanted; });
    return hidden != m_hidden.end() && hidden->newRow == row ? m_outgoing->at(hidden->oldRow)
                                                             : m_rows->at(row);
}

Branch *Branch::below(int row) const
{
    return std::size_t(row) < m_children.size() ? m_children[std::size_t(row)].get() : nullptr;
}

Branch &Branch::grow(int row)
{
    if (!below(row)) {
        m_children.resize(std::max(m_children.size(), std::size_t(row) + 1));
        m_children[std::size_t(row)] = std::make_unique<Branch>(m_rows->makeEmpty());
        adopt(row, row + 1);
    }
    return *below(row);
}

void Branch::paste(int position, Cutting cutting)
{
    const int added = cutting.rows->count();
    pasteChildren(position, added, std::move(cutting.children));
    if (added == 1) {
        m_rows->insert(position, cutting.rows->at(0));
        return;
    }
    for (int i = 0; i < added; ++i)
        m_rows->append(cutting.rows->at(i));
    m_rows->rotate(position, m_rows->count() - added);
}

Branch::Cutting Branch::cut(int first, int length)
{
    Cutting cutting { m_rows->makeEmpty(), cutChildren(first, length) };
    for (int i = 0; i < length; ++i)
        cutting.rows->append(m_rows->at(first + i));
    m_rows->remove(first, length);
    return cutting;
}

void Branch::copyTo(Cutting &cutting, int row) const
{
    cutting.rows->append(at(row));
    if (const Branch *source = below(row)) {
        Cutting inner = emptyCutting();
        for (int i = 0; i < source->count(); ++i)
            source->copyTo(inner, i);
        cutting.children.resize(std::size_t(cutting.rows->count()));
        cutting.children.back() = std::make_unique<Branch>(m_rows->makeEmpty());
        cutting.children.back()->paste(0, std::move(inner));
    }
}

void Branch::permute(const std::vector<int> &order, std::unique_ptr<RowList> permuted)
{
    m_rows = std::move(permuted);
    Children children(m_children.empty() ? 0 : order.size());
    m_children.resize(children.size());
    for (std::size_t i = 0; i < children.size(); ++i)
        children[i] = std::move(m_children[std::size_t(order[i])]);
    m_children = std::move(children);
    adopt(0);
}

void Branch::beginTransition(Transition *transition, std::unique_ptr<RowList> incoming)
{
    m_transition = transition;
    m_incoming = std::move(incoming);
}

Branch::Children Branch::takeStep(const Transition::Step &step)
{
    m_transition->takeStep();
    Children taken = step.kind == Transition::Step::Insert ? Children() : cutChildren(step.first, step.count);
    if (step.kind == Transition::Step::Remove)
        return taken;
    const int arrival = step.before > step.first ? step.before - step.count : step.before;
    pasteChildren(step.kind == Transition::Step::Move ? arrival : step.first, step.count, std::move(taken));
    return {};
}

void Branch::endTransition(std::vector<Match> changed)
{
    m_transition = nullptr;
    m_outgoing = std::exchange(m_rows, std::move(m_incoming));
    m_hidden.assign(changed.rbegin(), changed.rend());
    if (m_hidden.empty())
        m_outgoing.reset();
}

bool Branch::revealNext(int &first, int &last)
{
    if (m_hidden.empty())
        return false;
    first = m_hidden.back().newRow;
    for (last = first - 1; !m_hidden.empty() && m_hidden.back().newRow == last + 1; ++last)
        m_hidden.pop_back();
    if (m_hidden.empty())
        m_outgoing.reset();
    return true;
}

void Branch::pasteChildren(int position, int length, Children children)
{
    if (children.empty() && std::size_t(position) >= m_children.size())
        return;
    children.resize(std::size_t(length));
    m_children.resize(std::max(m_children.size(), std::size_t(position)));
    m_children.insert(m_children.begin() + position, std::make_move_iterator(children.begin()),
                      std::make_move_iterator(children.end()));
    adopt(position);
}

Branch::Children Branch::cutChildren(int first, int length)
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

void Branch::adopt(int first, int end)
{
    for (int row = first; row < (end < 0 ? int(m_children.size()) : end); ++row) {
        if (Branch *child = below(row)) {
            child->m_parent = this;
            child->m_position = row;
        }
    }
}

} // namespace qml2cpp
