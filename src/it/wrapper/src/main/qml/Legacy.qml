import QtQuick 2.15

Item {
    id: root

    property int lastCode

    Connections { target: c_line; onFailed: root.lastCode = code }
}
