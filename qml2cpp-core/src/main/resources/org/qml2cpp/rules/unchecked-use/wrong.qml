import QtQuick 2.15

Item { Component.onCompleted: console.log("volume", typeof player.volum === "undefined" ? 0 : player.volum) }
