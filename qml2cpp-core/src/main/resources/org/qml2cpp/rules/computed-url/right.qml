import QtQuick 2.15
Item {
    Component { id: part; Item { x: player.volume } }
    Component.onCompleted: part.createObject(this)
}
