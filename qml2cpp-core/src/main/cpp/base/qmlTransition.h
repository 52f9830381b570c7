// Turns one sequence of rows into another with few removals, moves and insertions.

#ifndef QML2CPP_BASE_QMLTRANSITION_H
#define QML2CPP_BASE_QMLTRANSITION_H

#include "qmlExport.h"

#include <cstddef>
#include <unordered_map>
#include <vector>

namespace qml2cpp {

/// Rows that follow one another in both sequences.
struct Run
{
    int oldFirst;
    int newFirst;
    int length;
};

/// An old row and the new one that it becomes.
struct Match
{
    int oldRow;
    int newRow;
};

/// Appends a pair of rows to the runs.
inline void addMatch(std::vector<Run> &runs, int oldRow, int newRow)
{
    if (!runs.empty() && runs.back().oldFirst + runs.back().length == oldRow
        && runs.back().newFirst + runs.back().length == newRow)
        ++runs.back().length;
    else
        runs.push_back({ oldRow, newRow, 1 });
}

/// Pairs old rows with new ones of the same key, and calls matched(oldRow, newRow) for each pair.
/// Walks both sequences in step, and hashes only the rows at which they fall out of step.
template <typename SameKey, typename OldHash, typename NewHash, typename Matched>
void matchRows(int oldCount, int newCount, SameKey sameKey, OldHash oldHash, NewHash newHash, Matched matched)
{
    using Waiting = std::unordered_multimap<std::size_t, int>;
    const auto take = [](Waiting &waiting, std::size_t hash, auto fits) {
        for (auto entry = waiting.find(hash); entry != waiting.end() && entry->first == hash; ++entry) {
            if (const int row = entry->second; fits(row)) {
                waiting.erase(entry);
                return row;
            }
        }
        return -1;
    };
    Waiting oldWaiting;
    Waiting newWaiting;
    int i = 0;
    int j = 0;
    while (i < oldCount || j < newCount) {
        int partner = -1;
        if (i < oldCount && j < newCount && sameKey(i, j)) {
            matched(i++, j++);
        } else if (j < newCount
                   && (partner = take(oldWaiting, newHash(j), [&](int row) { return sameKey(row, j); }))
                           >= 0) {
            matched(partner, j++);
        } else if (i < oldCount
                   && (partner = take(newWaiting, oldHash(i), [&](int row) { return sameKey(i, row); }))
                           >= 0) {
            matched(i++, partner);
        } else {
            if (i < oldCount) {
                oldWaiting.emplace(oldHash(i), i);
                ++i;
            }
            if (j < newCount) {
                newWaiting.emplace(newHash(j), j);
                ++j;
            }
        }
    }
}

/// The steps from the old rows to the new. No row is copied on the way: between steps, locate()
/// says which old or new row stands at a position, so a step costs O(log n) however long the list.
class QML2CPP_RUNTIME_EXPORT Transition
{
public:
    struct Step
    {
        enum Kind { Remove, Move, Insert } kind;
        int first;
        int count;
        /// For a move, the row before which they go, counted before the move.
        int before;
    };

    struct Location
    {
        bool isNew;
        int row;
    };

    Transition(std::vector<Run> runs, int oldCount, int newCount);

    /// Gives the next step without taking it; false after the last.
    bool peek(Step &step);
    void takeStep();

    int count() const { return rowsBefore(m_pieces.size()); }
    Location locate(int position) const;

private:
    /// Some rows at their old place or their new one. A stable run has one piece for both.
    struct Piece
    {
        Location first;
        int length;
    };

    /// Empties one piece, fills another, or both.
    struct Change
    {
        std::size_t from;
        std::size_t to;
    };

    static constexpr std::size_t None = std::size_t(-1);

    void layOut(const std::vector<Run> &runs, int oldCount, int newCount);
    std::size_t addPiece(Location first, int length, bool present);
    void adjust(std::size_t piece, int rows);
    int rowsBefore(std::size_t piece) const;

    std::vector<Piece> m_pieces;
    std::vector<int> m_tree; // a Fenwick tree over the rows that each piece has now
    std::vector<Change> m_changes;
    std::size_t m_next = 0;
};

} // namespace qml2cpp

#endif
