import QtQuick 2.15

Item {
    property string shown: c_motto + ":" + rows.count
    signal paid(real amount)

    function pay() { paid(c_till.price(2)) }

    @CppModel { kind: "table"; columns: ["name", "price"] }
    @CppRole { name: "name"; type: "string" }
    @CppRole { name: "price"; type: "real" }
    Repeater { id: rows; model: c_menu; Item { } }
}
