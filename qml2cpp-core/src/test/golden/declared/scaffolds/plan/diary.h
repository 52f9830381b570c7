// This file is yours: qml2cpp wrote it once, from plan/Diary.qml, and never touches it again.

#pragma once

#include "plan/diaryGenerated.h"

namespace plan {

class Diary : public DiaryGenerated
{
    Q_OBJECT

public:
    explicit Diary(QObject *parent = nullptr);
};

} // namespace plan
