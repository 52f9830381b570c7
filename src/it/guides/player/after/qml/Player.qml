import QtQml 2.15

@CppType { }
QtObject {
    property int volume: 50
    function mute() { }
}
