import QtQuick 2.15

ListView {
    signal accepted(int code)

    model: c_users
    delegate: Text { text: name }
}
