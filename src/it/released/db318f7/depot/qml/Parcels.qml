import QtQml 2.15
import QtQml.Models 2.15
import Acme.Depot 1.0

@CppType { key: "uid" }
ListModel {
    component Row: QtObject {
        property int uid
        property string label: "Unlabelled"
        property Depot.Speed speed
        property Van van
    }
}
