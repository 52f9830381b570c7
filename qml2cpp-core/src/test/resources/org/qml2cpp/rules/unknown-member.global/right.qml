import QtQuick 2.15

Item { Component.onCompleted: console.log(Math.floor(2.5)) }
