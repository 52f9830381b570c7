import QtQuick 2.15

Item {
    property int p1
    width: 1
}
