import QtQml 2.15
import QtQml.Models 2.15

@CppType { kind: "tree" }
ListModel {
    enum State { Closed, Open }

    component Row: QtObject { property string name; property Folders.State state: Folders.Open }

    function sort(by: string) { }
}
