import QtQuick 2.15

// A table without roles, keys without a hash, and roles that cannot be ordered.
Item {
    @CppModel { kind: "table" }
    TableView { model: c_bare; delegate: Text { text: display } }

    @CppModel { key: "tint" }
    @CppRole { name: "tint"; type: "color" }
    @CppRole { name: "owner"; type: "Item" }
    @CppRole { name: "marks"; type: "list<int>" }
    @CppRole { name: "parts"; type: "list<Item>" }
    ListView { model: c_typed }

    @CppModel { key: "any" }
    ListView { model: c_loose; delegate: Item { x: any + 1 } }
}
