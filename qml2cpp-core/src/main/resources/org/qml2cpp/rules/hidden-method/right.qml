import QtQuick 2.15

Item { Component.onCompleted: console.log(player.length) }
