import QtQuick 2.15

Item {
    width: player.bass
    Component.onCompleted: { player.boost(); console.log("bass", width) }
}
