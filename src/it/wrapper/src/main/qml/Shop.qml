import QtQuick 2.15

@CppContext { name: "c_session"; className: "Session" }
Column {
    id: root

    property string log
    property real price: c_store.total
    property QtObject made

    function buy() {
        c_store.quantity = 3
        root.log += c_store.save(root.log + "cart", 2) ? "yes" : "no"
        c_store.save("short")
        c_store.delete(4)
        c_store.submit({ lines: [1, 2] })
        c_session.logOut()
    }
    function borrow() { made = c_store.make(); made = null }
    function onPaid(amount: real) { log += " paid " + amount }

    Component.onCompleted: c_store.paid.connect(onPaid)
    Component.onDestruction: c_store.save("bye")

    Text { text: c_session.user }
    Receipt { till: c_store }

    Connections {
        target: c_store
        function onSaved(path: string) { root.log += " saved " + path }
        function onTotalChanged() { root.log += " total" }
    }
}
