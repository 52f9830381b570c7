import QtQuick 2.15
Item { Component.onCompleted: Qt.createQmlObject("import QtQuick 2.15; Item { x: player.volum }", this) }
