import QtQml 2.15

@CppType { }
Task {
    enum Room { Kitchen, Hall }

    hours: 2
    days: Task.Tuesday

    property Room room: Chore.Hall
    property var extra

    @Cpp { computed: true }
    readonly property string summary: minutes + " " + extra
    @Cpp { computed: true }
    readonly property list<Task> others: [next]

    function finish(note = "done"): string { return note }
    function helper(): Task { return null }
}
