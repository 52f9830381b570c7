import QtQuick 2.15
Item { Repeater { model: songs; Text { required property int index; text: artist } } }
