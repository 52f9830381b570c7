import QtQuick
import Badges

@Cpp { }
Window {
    id: window

    property alias number: badge.number
    property string lastSaved
    readonly property string summary: TodoStore.filter + " " + TodoStore.todos.count + " " + watch.laps + " " + page.spacing

    function add(title: string): bool {
        watch.lap()
        TodoStore.todos.clearDone()
        TodoStore.filter = title
        return TodoStore.add(title, TodoStore.Priority.High)
    }

    visible: true

    Stopwatch { id: watch }
    Badge { id: badge; number: TodoStore.remaining }
    TodoPage { id: page }
    Connections {
        target: TodoStore
        function onSaved(path: string) { window.lastSaved = path }
    }
}
