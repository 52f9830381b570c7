import QtQuick 2.15
import QtQuick.Window 2.15

Window {
    visible: true
    title: "Volume " + player.volume
    MouseArea {
        anchors.fill: parent
        onClicked: player.mute()
        onDoubleClicked: player.volum = 50
    }
}
