import QtQuick 2.15

TextInput {
    property color ink: "black"

    color: ink
}
