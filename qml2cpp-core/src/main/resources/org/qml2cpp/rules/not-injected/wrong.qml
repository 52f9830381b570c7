import QtQuick 2.15
Repeater { model: songs; Text { required property int index; text: artist } }
