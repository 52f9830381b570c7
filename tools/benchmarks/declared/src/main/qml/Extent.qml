import QtQml 2.15

@CppType { kind: "value" }
QtObject {
    property int from
    property int to
}
