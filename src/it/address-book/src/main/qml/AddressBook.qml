import QtQuick 2.15
import QtQuick.Controls 2.15

Column {
    id: root

    readonly property string letters: tabs.currentItem ? tabs.currentItem.text : ""

    width: 400
    height: 300

    TabBar {
        id: tabs
        width: root.width

        TabButton { text: "ABC" }
        TabButton { objectName: "secondTab"; text: "DEF" }
    }

    @CppModel { name: "Addresses"; kind: "table"; columns: ["name", "street"] }
    @CppRole { name: "name"; type: "string" }
    @CppRole { name: "street"; type: "string" }
    TableView {
        objectName: "table"
        width: root.width
        height: 200
        reuseItems: false
        model: c_addresses
        delegate: Text {
            text: display
            MouseArea { anchors.fill: parent; onClicked: model.edit = parent.text + "*" }
        }
        columnWidthProvider: () => 150
        rowHeightProvider: () => 20
    }
}
