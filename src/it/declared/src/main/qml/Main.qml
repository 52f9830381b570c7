import QtQuick 2.15
import Acme.Todo 1.0

@Cpp { }
Item {
    required property TodoStore store
    readonly property int gap: Theme.gap
    property string log

    signal picked(Counter counter)

    function add(title: string): bool { return store.add(title, TodoStore.Priority.High) }
    function pick() { picked(clicks) }

    width: 200
    height: 200

    TodoList { }
    Counter { id: clicks; objectName: "clicks"; step: 2 }
    Connections {
        target: TodoStore
        function onAdded(title, priority) { log += title + priority }
    }
}
