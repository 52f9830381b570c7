import QtQuick 2.15
Item { Component.onCompleted: player.seek(30) }
