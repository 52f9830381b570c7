import QtQml 2.15
@CppType { }
QtObject { property int total }
