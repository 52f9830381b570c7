pragma Singleton
import QtQml 2.15
import QtQml.Models 2.15

@CppType { key: "name" }
ListModel {
    component Row: QtObject { property string name }
    property bool busy
    function scan(folder: string) { busy = true }

    ListElement { name: "sample.txt" }
}
