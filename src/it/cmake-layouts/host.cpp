// A program with wrappers of its own, which takes the kit and the runtime from a shared library.

#include "dial.h"
#include "frame.h"

#include <QGuiApplication>
#include <QQmlEngine>

struct Gauge : kit::Dial
{
    bool works()
    {
        int changes = 0;
        connect(this, &Gauge::marksChanged, this, [&changes] { ++changes; });
        m_dialModel.setRows({ kit::DialModel::Row().withLabel(QStringLiteral("low")) });
        kit::DialModel::View view(&m_dialModel);
        view.setFilter([](const kit::DialModel::Row &row) { return row != kit::DialModel::Row(); });
        needleRef().setWidth(3);
        return changes == 1 && marks() == 1 && view.count() == 1 && needleRef().width() == 3
                && m_dialSensor.inherits("kit::DialSensor");
    }
};

int main(int argc, char *argv[])
{
    QGuiApplication app(argc, argv);
    Frame frame;
    Gauge gauge;
    return frame.loadQml() && gauge.loadQml() && qmlEngine(frame.component()) == qmlEngine(gauge.component())
                    && gauge.works()
            ? 0
            : 1;
}
