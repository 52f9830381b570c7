pragma Singleton
import QtQml 2.15

@CppType { }
QtObject {
    enum Priority { Low, High }
    readonly property int remaining: 2
    readonly property Todos todos: Todos { }
    property string filter
    signal saved(path: string)
    function add(title: string, priority: TodoStore.Priority): bool { return true }
}
