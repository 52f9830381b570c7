import QtQuick 2.15

// tools/drift changes this file in one way at a time.
Page {
    id: root

    enum Stage { Open, Paid }

    property string customer
    property int quantity
    property string log

    signal placed(int amount, string note)
    signal addressed(string street, string town)

    function price(count: int): real { return count * c_rate }
    function run() {
        placed(quantity, "soon")
        addressed("High", "Bath")
        closed(heading)
        c_store.save("draft")
    }

    opacity: c_rate

    Badge { }
    Image { objectName: "photo" }
    Text { text: c_store.owner }

    Repeater {
        model: c_lines
        delegate: Item {
            required property string article
            required property int weight

            Component.onCompleted: root.log += article + weight
        }
    }

    Connections {
        target: c_store
        function onSaved(path: string) { root.log += path }
    }
}
