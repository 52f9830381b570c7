// This file is yours: qml2cpp wrote it once, from Folders.qml, and never touches it again.

#pragma once

#include "foldersGenerated.h"

class Folders : public FoldersGenerated
{
    Q_OBJECT

public:
    explicit Folders(QObject *parent = nullptr);

    void sort_(const QString &by) override;
};
