import QtQuick 2.15

Item {
    @CppModel { name: "KeyedList"; key: "id" }
    @CppRole { name: "id"; type: "int" }
    @CppRole { name: "label"; type: "string" }
    Repeater { model: c_keyed }

    @CppModel { name: "PlainList" }
    @CppRole { name: "label"; type: "string" }
    @CppRole { name: "id"; type: "int" }
    Repeater { model: c_plain }

    @CppModel { name: "KeyedTable"; kind: "table"; key: "id"; columns: ["label", "id", "done"] }
    @CppRole { name: "id"; type: "int" }
    @CppRole { name: "label"; type: "string" }
    @CppRole { name: "done"; type: "bool" }
    Repeater { model: c_table }

    @CppModel { name: "KeyedTree"; kind: "tree"; key: "id"; columns: ["label", "id"] }
    @CppRole { name: "id"; type: "int" }
    @CppRole { name: "label"; type: "string" }
    Repeater { model: c_tree }
}
