#include "qmlTransition.h"

#include <algorithm>
#include <iterator>
#include <map>
#include <numeric>

namespace qml2cpp {

/// Marks the runs that need not move: the most rows whose order is the same before and after.
static std::vector<bool> stableRuns(const std::vector<Run> &runs)
{
    struct Chain
    {
        int rows;
        int last;
    };
    std::map<int, Chain> best; // by where a chain ends among the old rows; later ones are longer
    std::vector<int> previous(runs.size(), -1);
    for (std::size_t i = 0; i < runs.size(); ++i) {
        auto after = best.lower_bound(runs[i].oldFirst);
        const Chain before = after == best.begin() ? Chain { 0, -1 } : std::prev(after)->second;
        const Chain chain { before.rows + runs[i].length, int(i) };
        previous[i] = before.last;
        while (after != best.end() && after->second.rows <= chain.rows)
            after = best.erase(after);
        best.emplace_hint(after, runs[i].oldFirst, chain);
    }
    std::vector<bool> stable(runs.size());
    for (int i = best.empty() ? -1 : best.rbegin()->second.last; i >= 0; i = previous[std::size_t(i)])
        stable[std::size_t(i)] = true;
    return stable;
}

Transition::Transition(std::vector<Run> runs, int oldCount, int newCount) : m_tree(1)
{
    std::sort(runs.begin(), runs.end(), [](const Run &a, const Run &b) { return a.newFirst < b.newFirst; });
    std::vector<Run> joined;
    for (const Run &run : runs) {
        addMatch(joined, run.oldFirst, run.newFirst);
        joined.back().length += run.length - 1;
    }
    layOut(joined, oldCount, newCount);
    for (std::size_t node = 1; node < m_tree.size(); ++node) {
        if (const std::size_t parent = node + (node & (0 - node)); parent < m_tree.size())
            m_tree[parent] += m_tree[node];
    }
}

/// Between two stable runs come the old rows that leave, and then the rows that arrive.
void Transition::layOut(const std::vector<Run> &runs, int oldCount, int newCount)
{
    const std::vector<bool> stable = stableRuns(runs);
    std::vector<std::size_t> byOld(runs.size());
    std::iota(byOld.begin(), byOld.end(), std::size_t(0));
    std::sort(byOld.begin(), byOld.end(),
              [&](std::size_t a, std::size_t b) { return runs[a].oldFirst < runs[b].oldFirst; });

    std::vector<Change> moves(runs.size(), { None, None });
    std::vector<Change> insertions;
    int oldRow = 0;
    int newRow = 0;
    const auto removeUpTo = [&](int end) {
        if (end > oldRow)
            m_changes.push_back({ addPiece({ false, oldRow }, end - oldRow, true), None });
    };
    const auto insertUpTo = [&](int end) {
        if (end > newRow)
            insertions.push_back({ None, addPiece({ true, newRow }, end - newRow, false) });
    };
    for (std::size_t i = 0, j = 0;; ++i, ++j) {
        for (; i < runs.size() && !stable[byOld[i]]; ++i) {
            const Run &run = runs[byOld[i]];
            removeUpTo(run.oldFirst);
            moves[byOld[i]].from = addPiece({ false, run.oldFirst }, run.length, true);
            oldRow = run.oldFirst + run.length;
        }
        removeUpTo(i < runs.size() ? runs[byOld[i]].oldFirst : oldCount);
        for (; j < runs.size() && !stable[j]; ++j) {
            insertUpTo(runs[j].newFirst);
            moves[j].to = addPiece({ false, runs[j].oldFirst }, runs[j].length, false);
            newRow = runs[j].newFirst + runs[j].length;
        }
        insertUpTo(j < runs.size() ? runs[j].newFirst : newCount);
        if (j == runs.size())
            break;
        addPiece({ false, runs[j].oldFirst }, runs[j].length, true);
        oldRow = runs[j].oldFirst + runs[j].length;
        newRow = runs[j].newFirst + runs[j].length;
    }
    std::copy_if(moves.begin(), moves.end(), std::back_inserter(m_changes),
                 [](const Change &move) { return move.from != None; });
    m_changes.insert(m_changes.end(), insertions.begin(), insertions.end());
}

std::size_t Transition::addPiece(Location first, int length, bool present)
{
    m_pieces.push_back({ first, length });
    m_tree.push_back(present ? length : 0);
    return m_pieces.size() - 1;
}

bool Transition::peek(Step &step)
{
    for (; m_next < m_changes.size(); takeStep()) {
        const Change &change = m_changes[m_next];
        const std::size_t piece = change.from == None ? change.to : change.from;
        const Step::Kind kind = change.from == None ? Step::Insert
                : change.to == None                 ? Step::Remove
                                                    : Step::Move;
        step = { kind, rowsBefore(piece), m_pieces[piece].length,
                 kind == Step::Move ? rowsBefore(change.to) : 0 };
        if (kind != Step::Move || step.before < step.first || step.before > step.first + step.count)
            return true; // else the rows are there already, and Qt would refuse the move
    }
    return false;
}

void Transition::takeStep()
{
    const Change &change = m_changes[m_next++];
    if (change.from != None)
        adjust(change.from, -m_pieces[change.from].length);
    if (change.to != None)
        adjust(change.to, m_pieces[change.to].length);
}

void Transition::adjust(std::size_t piece, int rows)
{
    for (std::size_t node = piece + 1; node < m_tree.size(); node += node & (0 - node))
        m_tree[node] += rows;
}

int Transition::rowsBefore(std::size_t piece) const
{
    int rows = 0;
    for (std::size_t node = piece; node > 0; node &= node - 1)
        rows += m_tree[node];
    return rows;
}

Transition::Location Transition::locate(int position) const
{
    std::size_t stride = 1;
    while (stride * 2 < m_tree.size())
        stride *= 2;
    std::size_t piece = 0;
    for (; stride > 0; stride /= 2) {
        if (piece + stride < m_tree.size() && m_tree[piece + stride] <= position) {
            piece += stride;
            position -= m_tree[piece];
        }
    }
    return { m_pieces[piece].first.isNew, m_pieces[piece].first.row + position };
}

} // namespace qml2cpp
