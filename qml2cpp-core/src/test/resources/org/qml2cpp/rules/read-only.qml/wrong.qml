import QtQuick 2.15

Item {
    readonly property int limit: 9
    Component.onCompleted: limit = 3
}
