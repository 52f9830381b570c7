import QtQuick
import QtQuick.Controls

Item {
    property Component page: Component { Item { objectName: "" + "fromComponent" } }
    property Item loose: Item { }

    StackView { objectName: "stack" }
    Item { objectName: "box"; x: 10; y: 20 }
}
