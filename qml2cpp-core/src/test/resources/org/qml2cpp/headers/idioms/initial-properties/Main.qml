import QtQuick 2.15

Item {
    required property var oven
    x: oven.heat
    y: oven.haet // error: haet
}
