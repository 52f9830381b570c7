import QtQuick 2.15
import QtQuick.Controls 2.15
import QtQuick.Layouts 1.15
import Contacts 1.0

@Cpp { name: "MainWindow" }
ApplicationWindow {
    id: window

    signal copyRequested(string text)

    width: 720
    height: 420
    visible: true
    title: qsTr("Contacts")
    color: "#f4f6fb"
    font.pixelSize: 14

    Connections {
        target: Directory
        function onAdded(row: int) { list.currentIndex = row }
    }

    RowLayout {
        anchors.fill: parent
        anchors.margins: 20
        spacing: 20

        ColumnLayout {
            Layout.fillWidth: false
            Layout.preferredWidth: 300
            spacing: 12

            Field {
                id: search
                placeholderText: qsTr("Search")
                text: Directory.search
                onTextEdited: Directory.search = search.text
            }

            ListView {
                id: list
                Layout.fillWidth: true
                Layout.fillHeight: true
                clip: true
                spacing: 6
                model: Directory.matches
                delegate: PersonRow { }
            }

            Label {
                color: "#68718a"
                text: qsTr("%1 of %2 contacts").arg(Directory.matches.count).arg(Directory.total)
            }
        }

        Rectangle {
            Layout.fillWidth: true
            Layout.fillHeight: true
            radius: 12

            PersonForm {
                anchors.fill: parent
                anchors.margins: 24
                person: list.currentItem as PersonRow
                onCopyRequested: function (text) { window.copyRequested(text) }
            }
        }
    }
}
