import QtQuick 2.15
import Media 1.0

Item {
    function start() { player.seek(0) }

    visible: player.state === Player.Playing

    Text { objectName: "title" }
    Repeater { model: player.queue; Text { text: model.artist } }
}
