pragma Singleton
import QtQml 2.15

@CppType { }
QtObject {
    property int n
    property int side
    @Cpp { computed: true }
    readonly property int half: side / 2
    property Extent extent
    function twice(value: int): int { return 0 }
}
