import QtQuick 2.15

Item {
    property int haet
}
