import QtQml 2.15
import QtQml.Models 2.15

@CppType { key: "uid" }
ListModel {
    component Row: QtObject { property int uid; property string title; property bool done }
    function clearDone() { }
    ListElement { uid: 1; title: "Milk"; done: false }
}
