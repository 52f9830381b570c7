#pragma once

#include <QElapsedTimer>

#include <algorithm>
#include <cstdio>
#include <map>
#include <string>

/// The best time of each case so far. The cases take turns, so that noise hits all alike.
inline std::map<std::string, double> best;

template <typename Action>
void measure(const char *name, int repeats, Action action)
{
    QElapsedTimer timer;
    timer.start();
    for (int i = 0; i < repeats; ++i)
        action(i);
    const double time = double(timer.nsecsElapsed()) / repeats;
    double &record = best.try_emplace(name, time).first->second;
    record = std::min(record, time);
}

inline void printBestTimes()
{
    for (const auto &[name, time] : best)
        std::printf("%s %f\n", name.c_str(), time);
}
