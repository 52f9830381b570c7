import QtQuick 2.15

Item {
    id: root
    Connections {
        target: root
        function onWidthChanged() { x = 1 }
        function onHeightChanged() { console.log("height") }
    }
    Timer { running: true; interval: 0; onTriggered: root.height = 5 }
}
