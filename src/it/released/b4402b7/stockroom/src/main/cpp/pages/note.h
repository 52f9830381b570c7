// This file is yours: qml2cpp wrote it once, from pages/Note.qml, and never touches it again.

#pragma once

#include "pages/noteGenerated.h"

namespace acme::ui::pages {

class Note : public NoteGenerated
{
    Q_OBJECT

public:
    explicit Note(QObject *parent = nullptr);
    ~Note() override;
};

} // namespace acme::ui::pages
