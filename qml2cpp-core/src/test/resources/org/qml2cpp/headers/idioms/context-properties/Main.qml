import QtQuick 2.15

Item {
    x: oven.heat
    y: oven.haet // error: haet
}
