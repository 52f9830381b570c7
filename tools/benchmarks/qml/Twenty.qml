import QtQuick 2.15

// A wrapper with 20 members, whose compilation is timed.
Item {
    property int count
    property int page
    property bool busy
    property bool dirty
    property real ratio
    property string title
    property string user
    property url icon
    property color tint
    property var extra

    signal accepted()
    signal rejected()
    signal chosen(int row)
    signal searched(string text)
    signal moved(real x, real y)

    function reset() { }
    function total(n: int): real { return n }
    function describe(value) { return value }

    visible: c_shown
    Item { objectName: "content" }
}
