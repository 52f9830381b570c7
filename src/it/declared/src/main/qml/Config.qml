pragma Singleton
import QtQml 2.15

@CppType { }
QtObject {
    property string path
}
