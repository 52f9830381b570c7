import QtQuick 2.15
import QtQuick.Window 2.15
import App 1.0

@Cpp { name: "MainWindow" }
Window {
    width: 360
    height: 200
    visible: true

    Text {
        anchors.centerIn: parent
        text: qsTr("Clicks: %1").arg(Counter.clicks)
    }

    MouseArea {
        anchors.fill: parent
        onClicked: Counter.click()
    }
}
