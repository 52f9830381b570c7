import QtQuick 2.15

Item {
    function place() { return player.position }
    width: place()
}
