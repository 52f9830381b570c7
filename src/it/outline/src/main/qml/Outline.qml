import QtQuick 2.15
import QtQml.Models 2.15

// One level of the tree at a time, which both versions of Qt can show.
ListView {
    id: root

    signal indentRequested(var index)

    function enter(row: int) { level.rootIndex = level.modelIndex(row) }
    function leave() { level.rootIndex = level.parentModelIndex() }
    function indent(row: int) { indentRequested(level.modelIndex(row)) }

    width: 200
    height: 200

    model: DelegateModel {
        id: level

        @CppModel { name: "Headings"; kind: "tree" }
        model: c_headings
        delegate: Text {
            text: title
            font.bold: hasModelChildren
            width: 200
            height: 20
            MouseArea { anchors.fill: parent; onClicked: model.title = title.toUpperCase() }
        }
    }
}
