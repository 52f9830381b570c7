import QtQuick 2.15

Item {
    Repeater {
        model: songs
        Item { required property string artist; Component.onCompleted: artist = "Bo" }
    }
}
