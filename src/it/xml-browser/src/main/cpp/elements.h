#pragma once

#include "elementsGenerated.h"

#include <QDomDocument>

/// The elements of a document. A row's children become rows when a view first asks for them.
class Elements : public ElementsGenerated
{
    Q_OBJECT

public:
    void open(const QString &xml)
    {
        m_document.setContent(xml);
        setRows({ rowFor(m_document.documentElement()) });
    }

    bool hasChildren(const QModelIndex &index) const override
    {
        return !index.isValid() || !at(index).element.firstChildElement().isNull();
    }

    bool canFetchMore(const QModelIndex &index) const override
    {
        return index.isValid() && hasChildren(index) && count(index) == 0;
    }

    void fetchMore(const QModelIndex &index) override
    {
        if (!canFetchMore(index))
            return;
        QList<Row> found;
        for (QDomElement child = at(index).element.firstChildElement(); !child.isNull();
             child = child.nextSiblingElement())
            found.append(rowFor(child));
        setRows(found, index);
    }

    Qt::ItemFlags flags(const QModelIndex &index) const override
    {
        return index.isValid() ? Qt::ItemIsEnabled | Qt::ItemIsSelectable : Qt::NoItemFlags;
    }

protected:
    bool acceptEdit(const QModelIndex &, const Row &) override { return false; }

private:
    static Row rowFor(const QDomElement &element)
    {
        return Row().withTag(element.tagName()).withElement(element);
    }

    QDomDocument m_document;
};
