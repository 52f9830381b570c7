#include "config.h"

Config::Config(QObject *parent)
    : ConfigGenerated(parent)
{
}
