#include "folders.h"

Folders::Folders(QObject *parent)
    : FoldersGenerated(parent)
{
}

void Folders::sort_(const QString &by)
{
    Q_UNUSED(by)
}
