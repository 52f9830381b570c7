pragma Singleton
import QtQuick 2.15
import Acme.Todo 1.0

@Cpp { }
QtObject {
    property int gap: 4 * TodoStore.High
}
