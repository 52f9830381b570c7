// This file is yours: qml2cpp wrote it once, from Script.qml, and never touches it again.

#pragma once

#include "scriptModelGenerated.h"

class ScriptModel : public ScriptModelGenerated
{
    Q_OBJECT

public:
    explicit ScriptModel(QObject *parent = nullptr);

    int rowCount(const QModelIndex &parent = QModelIndex()) const override;
    QVariant data(const QModelIndex &index, int role = Qt::DisplayRole) const override;
};
