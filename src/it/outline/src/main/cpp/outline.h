#pragma once

#include "outlineGenerated.h"

class Outline : public OutlineGenerated
{
    Q_OBJECT

public:
    QModelIndex add(const QString &title, const QModelIndex &under = {})
    {
        return m_headings.append(Headings::Row().withTitle(title), under);
    }
    Headings &headings() { return m_headings; }

protected:
    /// Makes a heading the last child of the one before it.
    void indentRequested(QVariant index) override
    {
        const QModelIndex heading = index.toModelIndex();
        const QModelIndex previous = heading.siblingAtRow(heading.row() - 1);
        if (previous.isValid())
            m_headings.move(heading.parent(), heading.row(), previous, m_headings.count(previous));
    }
};
