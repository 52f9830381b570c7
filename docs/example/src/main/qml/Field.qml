import QtQuick 2.15
import QtQuick.Controls 2.15
import QtQuick.Layouts 1.15

TextField {
    id: field

    Layout.fillWidth: true
    leftPadding: 12
    selectByMouse: true
    background: Rectangle {
        implicitHeight: 40
        radius: 8
        border.color: field.activeFocus ? "#4263eb" : "#d5dae8"
    }
}
