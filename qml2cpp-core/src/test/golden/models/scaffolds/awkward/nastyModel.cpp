#include "awkward/nastyModel.h"

namespace awkward {

NastyModel::NastyModel(QObject *parent)
    : NastyModelGenerated(parent)
{
}

// These two serve the rows given to append() or setRows(). Your own storage can go behind them.

int NastyModel::rowCount(const QModelIndex &parent) const
{
    return NastyModelGenerated::rowCount(parent);
}

QVariant NastyModel::data(const QModelIndex &index, int role) const
{
    return NastyModelGenerated::data(index, role);
}

void NastyModel::at_(int number)
{
    Q_UNUSED(number)
}

void NastyModel::refresh(const QVariant &value)
{
    Q_UNUSED(value)
}

void NastyModel::replace_(const QVariant &value)
{
    Q_UNUSED(value)
}

void NastyModel::rows_()
{
}

} // namespace awkward
