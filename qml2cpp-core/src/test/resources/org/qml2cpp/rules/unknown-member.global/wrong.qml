import QtQuick 2.15

Item { Component.onCompleted: console.log(Math.flor(2.5)) }
