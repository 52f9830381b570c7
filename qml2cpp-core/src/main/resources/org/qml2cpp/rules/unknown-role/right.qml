import QtQuick 2.15
Repeater { model: songs; Text { text: model.artist } }
