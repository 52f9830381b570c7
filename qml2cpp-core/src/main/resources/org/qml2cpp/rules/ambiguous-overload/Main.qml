import QtQuick 2.15
import Media 1.0

Item { Component.onCompleted: console.log(Player.describe(Player.Fast)) }
