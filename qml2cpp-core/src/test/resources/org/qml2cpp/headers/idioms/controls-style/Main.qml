import QtQuick
import QtQuick.Controls

Item {
    x: Oven.heat
    y: Oven.haet // error: haet
}
