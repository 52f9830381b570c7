// The protected functions of an item model, for the store that changes its rows.

#ifndef QML2CPP_BASE_QMLMODELACCESS_H
#define QML2CPP_BASE_QMLMODELACCESS_H

#include <QAbstractItemModel>

namespace qml2cpp {

/// Never made. It only names the functions, as in (model->*&ModelAccess::endInsertRows)().
struct ModelAccess : QAbstractItemModel
{
    using QAbstractItemModel::beginInsertRows;
    using QAbstractItemModel::beginMoveRows;
    using QAbstractItemModel::beginRemoveRows;
    using QAbstractItemModel::changePersistentIndexList;
    using QAbstractItemModel::endInsertRows;
    using QAbstractItemModel::endMoveRows;
    using QAbstractItemModel::endRemoveRows;
    using QAbstractItemModel::persistentIndexList;
};

} // namespace qml2cpp

#endif
