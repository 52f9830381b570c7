import QtQuick 2.15

Column {
    property string user
    signal accepted(int code)

    Text { text: c_title }
    Image { objectName: "photo" }
    Repeater { model: c_users; Text { text: name } }
}
