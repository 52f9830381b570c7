import QtQml 2.15
import QtQml.Models 2.15
import Transfers 1.0

@CppType { editable: false }
ListModel {
    component Row: QtObject {
        property Job job
        property string title
        property bool isHidden
    }
}
