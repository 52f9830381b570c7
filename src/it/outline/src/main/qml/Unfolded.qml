import QtQuick

// Qt 6 alone has this view, which makes its model a tree.
TreeView {
    width: 200
    height: 200
    model: c_parts
    delegate: Text {
        required property string part
        required property int depth

        text: depth + part
    }
}
