import QtQuick 2.15

Rectangle {
    id: row

    required property int index
    required property int uid
    required property string name
    required property string email
    required property color tint
    readonly property bool current: ListView.isCurrentItem
    readonly property ListView view: ListView.view as ListView

    width: view ? view.width : 0
    height: 56
    radius: 10
    color: current ? "#dfe6ff" : "white"

    Rectangle {
        x: 10
        y: 10
        width: 36
        height: 36
        radius: 18
        color: row.tint

        Text { anchors.centerIn: parent; color: "white"; font.bold: true; text: row.name.charAt(0) }
    }

    Column {
        x: 58
        anchors.verticalCenter: parent.verticalCenter
        spacing: 2

        Text { color: "#1d2437"; font.pixelSize: 14; text: row.name }
        Text { color: "#68718a"; font.pixelSize: 12; text: row.email }
    }

    TapHandler { onTapped: row.view.currentIndex = row.index }
}
