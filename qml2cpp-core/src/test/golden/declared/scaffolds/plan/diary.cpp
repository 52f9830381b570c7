#include "plan/diary.h"

namespace plan {

Diary::Diary(QObject *parent)
    : DiaryGenerated(parent)
{
}

} // namespace plan
