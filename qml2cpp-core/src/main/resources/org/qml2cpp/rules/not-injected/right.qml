import QtQuick 2.15
Item { Repeater { model: songs; Text { required property string artist; text: artist } } }
