pragma Singleton
import QtQml 2.15

@CppType { }
QtObject {
    property int n
    function twice(value: int): int { return 0 }
}
