import QtQuick 2.15
import QtQuick.Controls 2.15
import QtQuick.Layouts 1.15

@CppContext { name: "directory.addPerson"; signature: "(name: string): int" }
ApplicationWindow {
    id: window

    required property var people
    required property var directory
    property alias currentRow: list.currentIndex

    width: 720
    height: 420
    title: qsTr("Contacts")
    color: "#f4f6fb"
    font.pixelSize: 14

    RowLayout {
        anchors.fill: parent
        anchors.margins: 20
        spacing: 20

        ColumnLayout {
            Layout.fillWidth: false
            Layout.preferredWidth: 300
            spacing: 12

            Field {
                objectName: "search"
                placeholderText: qsTr("Search")
            }

            @CppModel { name: "People" }
            ListView {
                id: list
                objectName: "list"
                Layout.fillWidth: true
                Layout.fillHeight: true
                clip: true
                spacing: 6
                model: window.people
                delegate: PersonRow { }
            }

            Label {
                color: "#68718a"
                text: window.directory.summary
            }
        }

        Rectangle {
            Layout.fillWidth: true
            Layout.fillHeight: true
            radius: 12

            Item {
                objectName: "details"
                anchors.fill: parent
                anchors.margins: 24
            }

            Button {
                objectName: "addButton"
                anchors { left: parent.left; bottom: parent.bottom; margins: 24 }
                height: 40
                flat: true
                text: qsTr("New contact")
                onClicked: list.currentIndex = window.directory.addPerson(qsTr("New contact"))
            }
        }
    }
}
