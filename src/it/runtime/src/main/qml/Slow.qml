import QtQuick 2.15

Loader {
    property bool ready: status === Loader.Ready

    active: false
    asynchronous: true
    sourceComponent: Item { Repeater { model: 50; Item { } } }
}
