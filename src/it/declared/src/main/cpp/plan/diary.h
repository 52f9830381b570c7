#pragma once

#include "plan/diaryGenerated.h"

namespace acme::plan {

class TODO_EXPORT Diary : public DiaryGenerated
{
    Q_OBJECT

public:
    using DiaryGenerated::DiaryGenerated;
};

} // namespace acme::plan
