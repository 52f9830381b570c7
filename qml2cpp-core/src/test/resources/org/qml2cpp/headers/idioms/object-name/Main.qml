import QtQuick 2.15

Item {
    width: 1
}
