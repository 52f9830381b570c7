import QtQml 2.15
import QtQml.Models 2.15

@CppType { editable: false }
ListModel {
    component Row: QtObject {
        property Span span
        property Task.Days days: Task.Monday
    }
}
