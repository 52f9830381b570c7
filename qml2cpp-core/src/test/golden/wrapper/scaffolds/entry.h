// This file is yours: qml2cpp wrote it once, from Entry.qml, and never touches it again.

#pragma once

#include "entryGenerated.h"

class Entry : public EntryGenerated
{
    Q_OBJECT

public:
    explicit Entry(QObject *parent = nullptr);
    ~Entry() override;
};
