import QtQuick 2.15

Base {
    id: root

    enum Mode { Idle, Busy = 5, Failed }

    required property int page
    property int source: 1
    property int bound: source * 2
    property alias caption: label.text
    property alias captionSize: label.font.pixelSize
    property alias boxWidth: box.width
    readonly property real half: page / 2
    property var anything: ({ list: [1, "two", { deep: true }] })
    property color tint: "red"
    property date when
    property url link
    property rect area
    property font face
    property vector3d direction
    property Entry entry
    property QtObject held
    property list<Item> items
    property int pageAtStart

    signal started(string how)
    signal picked(Entry entry, var extra)
    signal clicked(int x, string button)
    signal leaving()

    function total(n: int, factor: real): real { return n * factor }
    function greet(name: string): string { return "hello " + name }
    function numberOf(entry: Entry): int { return entry ? entry.number : -1 }
    function echo(value) { return value }
    function pair(a, b) { return [a, { second: b }] }
    function pick() { picked(own, [1, { a: 2 }]) }
    function forget(object) { object = null }

    width: 200
    height: 100

    Component.onCompleted: { pageAtStart = page; started("completed") }
    Component.onDestruction: leaving()

    Entry { id: own }
    Text { id: label; y: 20; text: "caption" }
    Item { id: box; width: root.source * 10 }
    MouseArea { objectName: "button"; anchors.fill: parent; onClicked: root.clicked(42, "left") }
}
