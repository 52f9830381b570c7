import QtQuick 2.15
import Acme.Todo 1.0

Column {
    spacing: Theme.gap

    Text { text: Labels.shout(user.name) + " " + TodoStore.remaining }
    Repeater {
        model: TodoStore.todos
        Text {
            required property string title
            required property int priority
            text: title + (priority === TodoStore.High ? "!" : "")
        }
    }
}
