import QtQuick

// Roles that are named like the parameters of a tree's setters.
TreeView {
    model: c_t
    delegate: Item { x: model.value + model.position + model.parent; onXChanged: c_t.go(model.value) }
}
