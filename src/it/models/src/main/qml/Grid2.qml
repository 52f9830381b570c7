import QtQuick 2.15

Column {
    id: grid

    property var rowModel
    property list<GridColumn> columns

    Repeater {
        model: grid.rowModel

        Item {
            id: line
            readonly property var cells: model
            width: 100
            height: 20
            Component.onCompleted: grid.columns[0].content.createObject(line, { model: cells })
        }
    }
}
