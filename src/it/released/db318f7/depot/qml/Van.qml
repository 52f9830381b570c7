import QtQml 2.15

@CppType { }
QtObject {
    property string plate
    function describe(): string { return plate }
}
