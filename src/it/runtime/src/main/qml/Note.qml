import QtQuick 2.15

Text {
    property int size: 1
    signal tapped()

    function twice(n: int): int { return 2 * n }

    text: "first " + c_suffix

    Item { objectName: "bay" }
}
