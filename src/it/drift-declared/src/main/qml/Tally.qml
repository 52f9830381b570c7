import QtQml 2.15

@CppType { }
QtObject {
    property int step
    function next(): int { return 0 }
}
