// The storage of a model: the rows under one parent. A list or a table is a single branch.

#ifndef QML2CPP_BASE_QMLBRANCH_H
#define QML2CPP_BASE_QMLBRANCH_H

#include "qmlRowList.h"
#include "qmlTransition.h"

#include <array>

namespace qml2cpp {

/// An index points at the branch that holds its row. A branch never moves in memory, so the
/// indexes below a row stay valid wherever that row goes.
class QML2CPP_RUNTIME_EXPORT Branch
{
public:
    using Children = std::vector<std::unique_ptr<Branch>>;

    /// Rows with all that is below them, cut or copied out of a branch.
    struct Cutting
    {
        std::unique_ptr<RowList> rows;
        Children children;
    };

    explicit Branch(std::unique_ptr<RowList> rows) : m_rows(std::move(rows)) { }
    ~Branch();
    Q_DISABLE_COPY(Branch)

    Branch *parent() const { return m_parent; }
    int position() const { return m_position; }
    int count() const { return m_transition ? m_transition->count() : m_rows->count(); }
    bool isInTransition() const { return m_transition != nullptr; }

    /// Whether the list is what views see: no transition or change is under way.
    bool isSettled() const { return !m_transition && !m_outgoing; }
    const RowList &rows() const { return *m_rows; }
    const Children &children() const { return m_children; }

    /// All lists that views may be reading. Two are null while the branch is settled.
    std::array<RowList *, 3> lists() { return { m_rows.get(), m_incoming.get(), m_outgoing.get() }; }

    /// A row as views see it now, or null if there is none there.
    const void *at(int row) const { return Q_LIKELY(isSettled()) ? m_rows->at(row) : unsettledAt(row); }
    void *edit(int row) { return m_rows->edit(row); }

    /// The branch below a row, or null if the row never had children.
    Branch *below(int row) const;
    Branch &grow(int row);

    Cutting emptyCutting() const { return { m_rows->makeEmpty(), {} }; }
    void paste(int position, Cutting cutting);
    Cutting cut(int first, int length);

    /// Adds a deep copy of a row to a cutting.
    void copyTo(Cutting &cutting, int row) const;

    /// Puts the row from order[i] at i.
    void permute(const std::vector<int> &order, std::unique_ptr<RowList> permuted);

    void beginTransition(Transition *transition, std::unique_ptr<RowList> incoming);

    /// Takes the next step, and returns what it removed, which must outlive the model's signals.
    Children takeStep(const Transition::Step &step);

    /// Takes the new rows. The changed ones, sorted by their new place, show their old values until
    /// revealNext() gives them, so that no view reads a change of which it was not told.
    void endTransition(std::vector<Match> changed);

    /// The next changed rows that follow one another; false after the last.
    bool revealNext(int &first, int &last);

private:
    const void *unsettledAt(int row) const;

    // m_children may be shorter than the rows: the rest have no children.
    void pasteChildren(int position, int length, Children children);
    Children cutChildren(int first, int length);
    void adopt(int first, int end = -1);

    std::unique_ptr<RowList> m_rows;
    Transition *m_transition = nullptr;
    std::unique_ptr<RowList> m_outgoing;
    std::unique_ptr<RowList> m_incoming;
    std::vector<Match> m_hidden; // the last is the next to be revealed
    Children m_children;
    Branch *m_parent = nullptr;
    int m_position = 0;
};

} // namespace qml2cpp

#endif
