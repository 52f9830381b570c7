import QtQuick 2.15

Column {
    readonly property string motto: c_motto
    readonly property real total: c_store.total
    readonly property color tint: c_tint
    readonly property rect area: c_area

    Repeater {
        id: rows
        model: c_articles
        Text {
            property date since: added
            text: name
            font.pixelSize: size
            Repeater { model: tags; Text { text: label } }
        }
    }

    Connections { target: c_store; function onSaved(path) { } }

    Component.onCompleted: {
        c_store.forget(1)
        console.log([motto, total, tint, area.width, rows.count, rows.itemAt(1).text, rows.itemAt(1).children[0].text].join("|"))
        Qt.callLater(Qt.quit)
    }
}
