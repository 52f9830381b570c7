import QtQuick

Column {
    spacing: Theme.gap

    Repeater {
        model: TodoStore.todos
        Text {
            required property string title
            text: title
        }
    }
}
