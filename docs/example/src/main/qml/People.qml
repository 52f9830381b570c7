import QtQuick 2.15

@CppType { key: "uid" }
ListModel {
    component Row: QtObject {
        property int uid
        property string name
        property string email
        property color tint
    }

    ListElement { uid: 1; name: "Reception"; email: "desk@example.org"; tint: "steelblue" }
    ListElement { uid: 2; name: "Sales"; email: "sales@example.org"; tint: "indianred" }
}
