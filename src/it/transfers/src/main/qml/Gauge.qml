import QtQuick 2.15

/// A ring that fills as its value goes from 0 to 1.
@CppType { base: "QQuickPaintedItem" }
Rectangle {
    property real value
    property color tint: "steelblue"

    implicitWidth: 32
    implicitHeight: 32
    antialiasing: true
    radius: width / 2
    color: tint
}
