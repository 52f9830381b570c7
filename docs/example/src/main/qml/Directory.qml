pragma Singleton
import QtQml 2.15

@CppType { }
QtObject {
    readonly property People matches: People { }
    readonly property int total: 2
    property string search

    signal added(row: int)

    function add(name: string) { }
    function update(uid: int, name: string, email: string): bool { return true }
}
