import QtQml 2.15

@CppType { creatable: false }
QtObject {
    @Cpp { flags: "Options" }
    enum Option { Verify = 1, Retry = 2 }
    enum Mood { Calm, Busy }

    @Cpp { type: "Job.Options" } property int options
    property Progress progress
    @Cpp { computed: true } readonly property int twice: progress.done * 2
    @Cpp { constant: true } readonly property int serial: 0

    @Cpp { constant: true } function describe(): string { return "" }
}
