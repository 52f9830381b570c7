import QtQml 2.15

@CppType { }
QtObject {
    property int laps
    function lap() { laps += 1 }
}
