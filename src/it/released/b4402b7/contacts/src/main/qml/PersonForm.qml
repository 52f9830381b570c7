import QtQuick 2.15
import QtQuick.Controls 2.15
import QtQuick.Layouts 1.15

ColumnLayout {
    id: form

    property alias name: nameField.text
    property alias email: emailField.text
    readonly property bool valid: name !== ""

    signal saved(string name, string email)

    spacing: 8

    Label { font.pixelSize: 22; bottomPadding: 12; color: "#1d2437"; text: form.name }
    Label { color: "#68718a"; text: qsTr("Name") }
    Field { id: nameField }
    Label { color: "#68718a"; topPadding: 8; text: qsTr("Email") }
    Field { id: emailField }
    Item { Layout.fillHeight: true }

    Button {
        objectName: "saveButton"
        Layout.alignment: Qt.AlignRight
        enabled: form.valid
        text: qsTr("Save")
        palette.buttonText: "white"
        background: Rectangle { implicitWidth: 110; implicitHeight: 40; radius: 8; color: "#4263eb" }
        onClicked: form.saved(form.name, form.email)
    }
}
