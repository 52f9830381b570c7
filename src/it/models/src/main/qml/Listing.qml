import QtQuick 2.15

Column {
    property alias entries: repeater.model
    default property alias delegate: repeater.delegate

    Repeater { id: repeater }
}
