import QtQuick 2.15
import Shop 1.0

Item {
    id: root

    property string log

    function run(): string {
        Store.limit = 7
        Store.current = tally
        const total = Store.sell("tea", "guest", Store.Fast)
        return [Store.owner, total, Store.current.next(), view.itemAt(0).text, log].join()
    }

    Tally { id: tally; step: 2 }
    Repeater { id: view; model: Store.lines; Text { text: model.label + model.weight } }
    Connections {
        target: Store
        function onSold(article: string, buyer: string, amount: int) { root.log = article + buyer + amount }
    }
}
