#pragma once

#include "citiesGenerated.h"

class Cities : public CitiesGenerated
{
    Q_OBJECT

public:
    using City = CitiesModel::Row;

    /// Takes a new list, as from a server.
    void refresh(QList<City> cities)
    {
        std::sort(cities.begin(), cities.end(), m_order);
        m_citiesModel.setRows(cities);
    }

protected:
    void orderChosen(bool byDistance) override
    {
        m_order = byDistance ? nearer : earlier;
        m_citiesModel.sortBy(m_order);
    }

private:
    static bool earlier(const City &a, const City &b) { return a.name < b.name; }
    static bool nearer(const City &a, const City &b) { return a.distance < b.distance; }

    bool (*m_order)(const City &, const City &) = earlier;
};
