#include <QtQuick>

namespace Crust {
Q_NAMESPACE
enum Shade { Pale, Brown };
Q_ENUM_NS(Shade)
} // namespace Crust

void start()
{
    qmlRegisterUncreatableMetaObject(Crust::staticMetaObject, "Bakery", 1, 0, "Crust", "");
}
