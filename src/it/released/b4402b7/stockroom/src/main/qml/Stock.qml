import QtQuick 2.15

@CppContext { name: "app_depot.order"; signature: "(code: string, amount: int): bool" }
@CppContext { name: "app_clerk"; className: "Clerk" }
Item {
    id: root

    enum Mode { Browse, Count = 4 }

    required property int aisle
    property alias heading: title.text
    @Cpp { name: "journal" }
    property string log
    property list<Item> marked
    property var extras: ({ tags: ["new", "heavy"] })

    signal counted(int total, string by)

    function reorder(code: string): bool { return app_depot.order(code, aisle) }
    function countAll() {
        let total = 0
        for (let i = 0; i < app_goods.count; ++i)
            total += app_goods.get(i).amount
        app_depot.delete({ reason: "counted" })
        app_clerk.sign()
        counted(total, app_clerk.name)
    }
    function lines(): string {
        goods.forceLayout()
        return Array.from({ length: goods.count }, (_, i) => goods.itemAtIndex(i).text).join()
    }

    width: 200
    height: 300

    Text { id: title; objectName: "title"; text: app_greeting }
    Item { objectName: "bay"; x: 10; y: 20; width: 50; height: 40 }

    @CppModel { name: "Goods"; key: "code" }
    @CppRole { name: "amount"; type: "int" }
    ListView { id: goods; objectName: "goods"; anchors.fill: parent; model: app_goods; delegate: Line { } }

    @CppModel { name: "Shelves"; kind: "tree"; columns: ["label"] }
    @CppRole { name: "label"; type: "string" }
    Repeater { model: app_shelves; Item { } }

    Connections {
        target: app_depot
        function onDelivered(code: string) { root.log += "delivered " + code }
    }
}
