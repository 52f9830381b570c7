import QtQuick 2.15
import Kit 1.0

Item {
    property int p2
    property alias p3: dial.p4
    width: 1
    Dial { id: dial }
}
