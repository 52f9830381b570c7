import QtQuick 2.15

Column {
    id: root

    signal orderChosen(bool byDistance)

    width: 200
    height: 200

    MouseArea { objectName: "distanceButton"; width: 200; height: 20; onClicked: root.orderChosen(true) }
    MouseArea { objectName: "nameButton"; width: 200; height: 20; onClicked: root.orderChosen(false) }

    @CppModel { key: "name" }
    ListView {
        objectName: "list"
        width: 200
        height: 160
        model: c_cities
        delegate: Text {
            required property string name
            required property int distance

            text: ListView.isCurrentItem ? "[" + name + distance + "]" : name + distance
        }
    }
}
