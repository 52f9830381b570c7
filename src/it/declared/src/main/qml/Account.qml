import QtQml 2.15

@CppType { creatable: false }
QtObject {
    readonly property string name: "Guest"
}
