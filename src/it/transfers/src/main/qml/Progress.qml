import QtQml 2.15

/// How far a transfer has come.
@CppType { kind: "value" }
QtObject {
    /// In bytes.
    @Cpp { type: "int64" }
    property real done
    @Cpp { type: "int64" }
    property real total: 1000
}
