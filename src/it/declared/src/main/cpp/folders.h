#pragma once

#include "foldersGenerated.h"

namespace acme {

class TODO_EXPORT Folders : public FoldersGenerated
{
    Q_OBJECT

public:
    void sort_(const QString &by) override { setObjectName(by); }
};

} // namespace acme
