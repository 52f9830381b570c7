import QtQuick 2.15

Item {
    objectName: "late"

    Item { objectName: "photo"; width: 99 }
}
