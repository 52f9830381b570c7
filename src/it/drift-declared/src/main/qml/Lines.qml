import QtQuick 2.15

@CppType { }
ListModel {
    component Row: QtObject { property string label; property int weight }
}
