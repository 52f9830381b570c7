#include "legacyLine.h"

LegacyLine::LegacyLine(QObject *parent)
    : LegacyLineGenerated(parent)
{
}
