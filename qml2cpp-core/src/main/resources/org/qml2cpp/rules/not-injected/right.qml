import QtQuick 2.15
Repeater { model: songs; Text { required property string artist; text: artist } }
