import QtQuick 2.15

Item {
    property int n
    signal ticked(int count)

    @CppModel { name: "Stock"; key: "code" }
    @CppRole { name: "code"; type: "string" }
    @CppRole { name: "name"; type: "string" }
    @CppRole { name: "amount"; type: "int" }
    ListView { model: c_stock }
}
