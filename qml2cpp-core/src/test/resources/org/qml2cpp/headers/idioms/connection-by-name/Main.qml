import QtQuick 2.15

Item {
    signal baked
}
