import QtQuick 2.15

Item {
    Timer { id: clock }
    Component.onCompleted: clock.restart()
}
