import QtQml 2.15

/// A value with a field of each kind. This comment ends in a backslash: \
@CppType { kind: "value" }
QtObject {
    property string label: "free"
    property Span span: Span { to: 5 }
    property list<Span> breaks
    property Task.Size size: Task.Large
    property Task.Days days: Task.Monday | Task.Friday
    property var signals
    readonly property int serial: 7
}
