import QtQml 2.15
import QtQml.Models 2.15

@CppType { key: "uid" }
ListModel {
    component Row: QtObject {
        property int uid
        property string title: "Untitled"
        property bool done
        property TodoStore.Priority priority
    }

    function clearDone() { }
    function remove(uid: int): bool { return false }

    ListElement { uid: 1; title: "Milk"; done: false; priority: 1 }
}
