#pragma once

#include "keyedList.h"
#include "keyedTable.h"
#include "keyedTree.h"
#include "plainList.h"
#include "scene.h"

#include <QAbstractItemModelTester>

#include <random>

/// Does the same random things to a model and to plain vectors, and compares them after each.
template <typename Model>
class Exercise
{
public:
    Exercise(unsigned seed, bool keyed) : m_random(seed), m_keyed(keyed) { }

    bool run()
    {
        const QAbstractItemModelTester tester(&m_model,
                                              QAbstractItemModelTester::FailureReportingMode::Fatal);
        for (int step = 0; step < 120; ++step) {
            act();
            if (!agrees(m_nodes, {}))
                return false;
        }
        return true;
    }

private:
    using Row = typename Model::Row;
    static constexpr bool IsTree = std::is_base_of_v<qml2cpp::TreeBase, Model>;

    struct Node
    {
        Row row;
        std::vector<Node> children;
        QPersistentModelIndex seen; // must follow the row wherever it goes
    };
    using Nodes = std::vector<Node>;

    int below(int bound) { return int(m_random() % unsigned(bound)); }
    Row fresh() { return Row().withId(++m_lastId).withLabel(QString::number(below(9))); }

    Nodes &pick(QModelIndex &parent)
    {
        Nodes *nodes = &m_nodes;
        while (IsTree && !nodes->empty() && below(2)) {
            const int row = below(int(nodes->size()));
            parent = m_model.index(row, 0, parent);
            nodes = &(*nodes)[std::size_t(row)].children;
        }
        return *nodes;
    }

    static Nodes cut(Nodes &nodes, int first, int length)
    {
        const Nodes taken(nodes.begin() + first, nodes.begin() + first + length);
        nodes.erase(nodes.begin() + first, nodes.begin() + first + length);
        return taken;
    }

    static void paste(Nodes &nodes, int position, const Nodes &added)
    {
        nodes.insert(nodes.begin() + position, added.begin(), added.end());
    }

    static void sortByLabel(Nodes &nodes, bool deep)
    {
        std::stable_sort(nodes.begin(), nodes.end(),
                         [](const Node &a, const Node &b) { return a.row.label > b.row.label; });
        for (Node &node : nodes) {
            if (deep)
                sortByLabel(node.children, true);
        }
    }

    void act()
    {
        QModelIndex parent;
        Nodes &nodes = pick(parent);
        const int size = int(nodes.size());
        const int at = below(size + 1);
        const int length = below(std::min(size - at, 3) + 1);
        const Row row = fresh();
        switch (at == size ? below(3) : below(13)) {
        case 0:
            m_model.append(row, parent);
            return paste(nodes, size, { { row, {}, {} } });
        case 1:
        case 2:
            m_model.insert(at, row, parent);
            return paste(nodes, at, { { row, {}, {} } });
        case 3:
            m_model.replace(at, row, parent);
            nodes[std::size_t(at)].row = row;
            return;
        case 4:
            m_model.remove(at, length, parent);
            cut(nodes, at, length);
            return;
        case 5: {
            const int to = below(size - length + 1);
            m_model.move(at, to, length, parent);
            return paste(nodes, to, cut(nodes, at, length));
        }
        case 6:
            if constexpr (IsTree)
                m_model.setLabel(at, row.label, parent);
            else
                m_model.setLabel(at, row.label);
            nodes[std::size_t(at)].row.label = row.label;
            return;
        case 7:
            m_model.setData(m_model.index(at, 0, parent), row.label);
            nodes[std::size_t(at)].row.label = row.label;
            return;
        case 8:
            m_model.sortBy([](const Row &a, const Row &b) { return a.label > b.label; }, parent);
            return sortByLabel(nodes, false);
        case 9:
            m_model.sort(0, Qt::DescendingOrder);
            return sortByLabel(m_nodes, true);
        case 10:
            return setRows(nodes, parent);
        case 11:
            return moveElsewhere(nodes, parent, at, length);
        default:
            if (below(4) == 0) {
                m_model.clear(parent);
                nodes.clear();
            }
        }
    }

    void setRows(Nodes &nodes, const QModelIndex &parent)
    {
        Nodes next;
        for (Node node : nodes) {
            if (below(5) == 0)
                node.row.label += "!"_q;
            if (!m_keyed)
                node.seen = QModelIndex();
            if (below(6) != 0)
                paste(next, below(3) ? int(next.size()) : below(int(next.size()) + 1), { node });
            if (below(5) == 0)
                next.push_back({ fresh(), {}, {} });
        }
        std::vector<Row> rows;
        for (const Node &node : next)
            rows.push_back(node.row);
        m_model.setRows(rows, parent);
        nodes = next;
    }

    void moveElsewhere(Nodes &nodes, const QModelIndex &parent, [[maybe_unused]] int at,
                       [[maybe_unused]] int length)
    {
        Q_UNUSED(nodes)
        Q_UNUSED(parent)
        if constexpr (IsTree) {
            const QPersistentModelIndex source = parent;
            const Nodes moved = cut(nodes, at, length);
            Nodes *target = &m_nodes;
            QPersistentModelIndex destination;
            while (!target->empty() && below(3)) {
                Node &node = (*target)[std::size_t(below(int(target->size())))];
                destination = node.seen;
                target = &node.children;
            }
            const int to = below(int(target->size()) + 1);
            m_model.move(source, at, destination, to, length);
            paste(*target, to, moved);
        }
    }

    bool agrees(Nodes &nodes, const QModelIndex &parent)
    {
        if (m_model.rowCount(parent) != int(nodes.size()) || m_model.rows(parent).size() != int(nodes.size()))
            return false;
        for (int i = 0; i < int(nodes.size()); ++i) {
            Node &node = nodes[std::size_t(i)];
            const QModelIndex index = m_model.index(i, 0, parent);
            if (node.seen == QPersistentModelIndex())
                node.seen = index;
            if (m_model.at(i, parent) != node.row || index.data() != node.row.label || node.seen != index
                || (IsTree && !agrees(node.children, index)))
                return false;
        }
        return true;
    }

    std::mt19937 m_random;
    bool m_keyed;
    Model m_model;
    Nodes m_nodes;
    int m_lastId = 0;
};

class RandomTest : public QObject
{
    Q_OBJECT

    template <typename Model>
    void exercise(bool keyed)
    {
        for (unsigned seed = 1; seed <= 12; ++seed)
            QVERIFY2(Exercise<Model>(seed, keyed).run(),
                     QByteArray::number(seed).prepend("seed ").constData());
    }

private Q_SLOTS:
    void aKeyedListAgreesWithAVector() { exercise<KeyedList>(true); }
    void aPlainListAgreesWithAVector() { exercise<PlainList>(false); }
    void aTableAgreesWithAVector() { exercise<KeyedTable>(true); }
    void aTreeAgreesWithNestedVectors() { exercise<KeyedTree>(true); }
};
