#include "pages/note.h"

namespace acme::ui::pages {

Note::Note(QObject *parent)
    : NoteGenerated(parent)
{
}

Note::~Note()
{
    unloadQml(); // before the members of this class go, in case the QML uses them
}

} // namespace acme::ui::pages
