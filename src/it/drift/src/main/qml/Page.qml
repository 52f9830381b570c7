import QtQuick 2.15

Item {
    property string heading

    signal closed(string reason)
}
