import QtQuick 2.15

ListView {
    required property string title
    required property var people
    readonly property string motto: c_motto

    model: people
    delegate: Text { text: name }

    Component.onCompleted: {
        console.log([title, count, motto].join("|"))
        Qt.callLater(Qt.quit)
    }
}
