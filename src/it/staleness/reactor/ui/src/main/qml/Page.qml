import QtQuick 2.15
import Kit 1.0

Dial {
    id: dial
    property alias shown: dial.turns
    width: 1
    Base { id: base }
}
