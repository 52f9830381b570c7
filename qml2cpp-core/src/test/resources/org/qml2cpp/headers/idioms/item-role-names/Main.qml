import QtQuick 2.15

Item {
    Repeater {
        model: rack
        Item {
            x: model.tray
            y: model.trya // error: trya
        }
    }
}
