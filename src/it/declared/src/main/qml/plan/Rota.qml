import QtQml 2.15

@CppType { }
Week {
    function clear() { }
}
