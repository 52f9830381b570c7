import QtQml 2.15
import QtQml.Models 2.15
import Acme.Todo 1.0

@CppType { kind: "tree"; key: "uid" }
ListModel {
    component Row: QtObject {
        property int uid
        property Counter counter
        property list<Counter> team
        property var extra
    }
}
