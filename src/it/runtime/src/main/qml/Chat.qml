import QtQuick 2.15

Item {
    id: root

    property var paths: []

    width: 100
    height: 100

    ListView {
        objectName: "list"
        anchors.fill: parent
        model: c_messages
        delegate: Item {
            required property string author
            required property string recipient
            readonly property bool sentByMe: recipient !== "Me"
            readonly property string path: author + (sentByMe ? ">" : "<") + recipient

            width: 100
            height: 20

            onPathChanged: root.paths.push(path)
        }
    }

    @CppModel { name: "Scores"; key: "name" }
    @CppRole { name: "name"; type: "string" }
    @CppRole { name: "points"; type: "int" }
    Repeater { model: c_scores; Item { property string title: c_scores.title } }
}
