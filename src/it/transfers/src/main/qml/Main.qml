import QtQuick 2.15
import QtQuick.Window 2.15
import Transfers 1.0

Window {
    id: window

    property string status

    function probe(address: url) {
        Queue.probe(address)
            .then(size => { window.status = address + " has " + size.total + " bytes" })
            .catch(error => { window.status = error.message })
    }

    width: 540
    height: 240
    visible: true
    title: "Transfers"

    Component.onCompleted: {
        Queue.download("https://example.org/atlas.iso", Job.Verify).progress.total = 6000
        Queue.download("https://example.org/index", Job.Verify | Job.Hidden)
        Queue.download("https://example.org/notes.txt", Job.Overwrite)
        Queue.copy("backup").progress = { done: 500, total: 4000 }
        probe("https://example.org/atlas.iso")
    }

    Timer {
        interval: 500
        repeat: true
        running: !Queue.isEmpty
        onTriggered: Queue.tick()
    }
    ListView {
        anchors { fill: parent; margins: 12 }
        spacing: 12
        model: Queue.shown
        delegate: JobDelegate { }
    }
    Text {
        anchors { left: parent.left; bottom: parent.bottom; margins: 12 }
        text: window.status + "; at most " + Queue.throttle.limit + " bytes a tick"
    }
}
