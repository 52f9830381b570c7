import QtQuick 2.15

Item {
    Connections { target: player; function onFailed(reason) { console.log(reason) } }
    Timer { running: true; interval: 0; onTriggered: player.play() }
}
