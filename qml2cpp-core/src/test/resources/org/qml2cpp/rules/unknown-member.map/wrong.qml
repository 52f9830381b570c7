import QtQuick 2.15

Item { Component.onCompleted: console.log(theme.colors.text) }
