import QtQml 2.15
import QtQml.Models 2.15

@CppType { }
QtObject {
    property Slot slot
    property list<Span> spans: [Span { from: 1 }, Span { from: 2 }]
    property Task.Days days
    readonly property Rota rota: Rota { }
    readonly property Diary diary: Diary { }
    @Cpp { viewOf: "rota" }
    readonly property ListModel shown: rota

    signal moved(Span span, Task.Days days)

    function widen(span: Span): Span { return span }
    function reversed(spans: list<Span>): list<Span> { return spans }
    function without(days: Task.Days, day: Task.Day): Task.Days { return days }

    @Cpp { async: "real" }
    function measure(): var { }
    @Cpp { async: "void" }
    function save(): var { }
    @Cpp { async: "Task.Size" }
    function estimate(): var { }
    @Cpp { async: "list<Span>" }
    function gaps(): var { }
    @Cpp { async: "Chore" }
    function find(): var { }
}
