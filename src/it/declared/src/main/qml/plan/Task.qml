import QtQml 2.15

@CppType { creatable: false }
QtObject {
    enum Size { Small, Large }
    @Cpp { flags: "Days" }
    enum Day { Monday = 1, Tuesday = 2, Friday = 16 }

    virtual property int hours: 1
    property Days days
    property Chore next

    @Cpp { computed: true }
    readonly property int minutes: hours * 60

    function finish(note = "done"): string { return note }
}
