pragma Singleton
import QtQml 2.15

// The interface of the C++ class Counter.
@CppType { }
QtObject {
    readonly property int clicks: 0
    function click() { }
}
