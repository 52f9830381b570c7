import QtQuick 2.15

Item {
    Cover { id: cover }
    Component.onCompleted: cover.refresh()
}
