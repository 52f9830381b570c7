import QtQuick 2.15
import Acme.Todo 1.0

@CppType { }
@Cpp { name: "Oddities" }
QtObject {
    property real ratio: -0.5
    property string text: "a \"b\" ??/ \\ é\n"
    property url home: "https://example.org/a b"
    property color tint: "steelblue"
    property point origin: Qt.point(1, -2)
    property list<int> sizes: [1, 2]
    property var any: ({ list: [1, "two", null], size: Qt.size(3, 4) })
    property int level: TodoStore.High
    property Item item
    property bool signals
    readonly property Counter own: Counter { step: 5; direction: Counter.Down }

    @Cpp { name: "caption" }
    property string title
    @Cpp { cppType: "QUuid"; include: "<QUuid>" }
    property string uuid
    @Cpp { ignore: true }
    property int onlyInTheMock

    @Cpp { name: "finished" }
    signal done(value: var)

    @CppParameter { name: "id"; cppType: "QUuid"; include: "<QUuid>" }
    function find(id: string): string { return "" }
    @Cpp { name: "describeValue" }
    function describe(value: var, prefix = "is "): string { return "" }
    function register(numbers: list<int>): int { return 0 }
    function make(): Counter { return null }
}
