import QtQuick 2.15

Item {
    property string inherited: "base"
    signal fromBase(int code)

    Text { objectName: "baseLabel"; text: c_motto }
}
