import QtQuick
import QtQuick.Controls

Item {
    StackView { objectName: "stack" }
    TextField { objectName: "field"; text: "abcdef" }
}
