#include "dial.h"
#include "frame.h"

#include <QGuiApplication>

struct Shell : Frame
{
    bool assemble() { return showQml() && embedInSlot(dial); }

    kit::Dial dial;
};

int main(int argc, char *argv[])
{
    QGuiApplication app(argc, argv);
    return Shell().assemble() ? 0 : 1;
}
