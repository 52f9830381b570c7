import QtQuick 2.15
import Scanner 1.0

ListView {
    function open(folder: string) { Files.scan(folder) }

    enabled: !Files.busy
    model: Files
    delegate: Text { text: model.name }
}
