import QtQuick 2.15

Item {
    Item {
        objectName: "door"
    }
}
