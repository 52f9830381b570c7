import QtQml 2.15

@CppType { base: "QTimer" }
QtObject {
    property int beats
}
