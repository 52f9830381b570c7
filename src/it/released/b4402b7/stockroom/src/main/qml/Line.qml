import QtQuick 2.15

Text {
    required property string code
    required property int amount

    text: code + "=" + amount
}
