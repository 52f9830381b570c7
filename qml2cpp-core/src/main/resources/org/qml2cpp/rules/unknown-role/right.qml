import QtQuick 2.15
Item { Repeater { model: songs; Text { text: model.artist } } }
