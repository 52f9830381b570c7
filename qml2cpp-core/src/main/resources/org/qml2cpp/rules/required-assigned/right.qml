import QtQuick 2.15

Item {
    Repeater {
        model: songs
        Item { required property var model; Component.onCompleted: model.artist = "Bo" }
    }
}
