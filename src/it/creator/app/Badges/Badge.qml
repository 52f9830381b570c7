import QtQuick

Item {
    property int number
}
