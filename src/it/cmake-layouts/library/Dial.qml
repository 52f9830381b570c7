import QtQuick 2.15

Item {
    property int marks: ticks.count
    property var reading: c_sensor.read({ raw: true })

    Item { objectName: "needle" }
    Repeater { id: ticks; model: c_ticks; Text { text: label } }
}
