import QtQuick 2.15

Item {
    Connections { target: player; function onStarted(title) { console.log("title", title) } }
    Timer { running: true; interval: 0; onTriggered: player.play() }
}
