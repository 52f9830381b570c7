import QtQml 2.15

@CppType { kind: "value" }
QtObject { property int done; property string unit: "kB" }
