import QtQuick 2.15

@CppType { editable: false }
ListModel {
    component Row: QtObject { property string label }
}
