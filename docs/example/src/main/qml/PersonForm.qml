import QtQuick 2.15
import QtQuick.Controls 2.15
import QtQuick.Layouts 1.15
import Contacts 1.0

ColumnLayout {
    id: form

    property PersonRow person
    property bool refused

    signal copyRequested(string text)

    spacing: 8
    onPersonChanged: form.refused = false

    Label { font.pixelSize: 22; bottomPadding: 12; color: "#1d2437"; text: form.person ? form.person.name : qsTr("No match") }
    Label { color: "#68718a"; text: qsTr("Name") }
    Field { id: name; enabled: form.person !== null; text: form.person ? form.person.name : "" }
    Label { color: "#68718a"; topPadding: 8; text: qsTr("Email") }
    Field { id: email; enabled: form.person !== null; text: form.person ? form.person.email : "" }
    Label { visible: form.refused; color: "#c92a2a"; text: qsTr("A contact needs a name and an address.") }
    Item { Layout.fillHeight: true }

    RowLayout {
        Button { flat: true; text: qsTr("New"); onClicked: Directory.add(qsTr("New contact")) }
        Button { flat: true; text: qsTr("Copy email"); onClicked: form.copyRequested(email.text) }
        Item { Layout.fillWidth: true }
        Button {
            enabled: form.person !== null
            text: qsTr("Save")
            palette.buttonText: "white"
            background: Rectangle { implicitWidth: 100; implicitHeight: 40; radius: 8; color: "#4263eb" }
            onClicked: form.refused = !Directory.update(form.person.uid, name.text, email.text)
        }
    }
}
